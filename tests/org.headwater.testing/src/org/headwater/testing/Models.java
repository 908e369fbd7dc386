package org.headwater.testing;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.study.Progress;
import org.headwater.study.StudyRunner;
import org.headwater.study.result.Result;

/** Small models for tests, written as the XML inside a project. */
public final class Models {
    private static final Pattern PREFIX = Pattern.compile("xsi:type=\"(\\w+):");

    private Models() {}

    /** Single quotes stand for double ones, and {@code type=} for {@code xsi:type=}. */
    public static String text(String body) {
        String xml = body.replace('\'', '"').replace(" type=", " xsi:type=");
        String namespaces = Stream.concat(
                        Stream.of("project"), PREFIX.matcher(xml).results().map(match -> match.group(1)))
                .distinct()
                .map(prefix -> " xmlns:" + prefix + "=\"http://headwater.org/" + prefix + "\"")
                .collect(Collectors.joining());
        return "<project:Project" + namespaces + " formatVersion=\"1\" id=\"project\">\n" + xml
                + "\n</project:Project>\n";
    }

    public static Project of(Path folder, String body) throws InputException {
        return ModelFiles.parse(folder.resolve("test.headwater"), text(body).getBytes(StandardCharsets.UTF_8));
    }

    /** One of {@code tests/reference}, for which the calling test needs the reference data. */
    public static Project reference(String name) throws InputException {
        Checkout.sharedData("README.md");
        return ModelFiles.load(Checkout.file("tests/reference/" + name + ".headwater"));
    }

    public static Element element(Project project, String id) {
        return requireNonNull(Contents.byId(project).get(id), id);
    }

    /** Each assignment is {@code ID.FEATURE=VALUE}. */
    public static Project set(Project project, String... assignments) {
        for (String assignment : assignments) {
            String[] parts = assignment.split("[.=]", 3);
            Element element = element(project, parts[0]);
            EStructuralFeature feature = element.eClass().getEStructuralFeature(parts[1]);
            element.eSet(feature, Values.parse(feature, parts[2], Contents.byId(project)));
        }
        return project;
    }

    public static Result run(Project project, String studyId) throws InputException {
        return Services.get(StudyRunner.class).run((Study) element(project, studyId), Progress.NONE);
    }

    public static double figure(Result result, String key) {
        return result.figure(key)
                .orElseThrow(() -> new AssertionError("No figure " + key))
                .value();
    }

    public static double[] column(Result result, String table, String column) {
        return result.table(table)
                .orElseThrow(() -> new AssertionError("No table " + table))
                .numbers(column);
    }
}
