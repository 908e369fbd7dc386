package org.headwater.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Spelling;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.versions.compare.Difference;
import org.headwater.versions.compare.Differences;
import org.headwater.versions.compare.Effect;
import org.headwater.versions.git.History;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code headwater diff}. */
@Command(
        name = "diff",
        description = "Say what differs between two models, or between a commit and a model.",
        sortOptions = false)
final class DiffCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "A",
            description = "The earlier model; or, alone, the model to compare with its commit.")
    private Path first = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "B", description = "The later model.")
    private @Nullable Path second;

    @Option(
            names = "--commit",
            paramLabel = "REV",
            description = "The commit, branch or tag for a lone model. Default: HEAD.")
    private @Nullable String revision;

    @Option(names = "--figures", description = "Also run the studies in both, and compare their headline figures.")
    private boolean figures;

    @Option(
            names = "--study",
            paramLabel = "ID",
            description = "Compare the figures of only this study. May be repeated.")
    private List<String> studyIds = new ArrayList<>();

    @Option(names = "--json", description = "Print the differences as JSON.")
    private boolean json;

    @Override
    public Integer call() throws InputException {
        if (second != null && revision != null) {
            throw badCall("--commit goes with one model, not two");
        }
        Project before =
                second == null ? History.at(first, requireNonNullElse(revision, "HEAD")) : ModelFiles.load(first);
        Project after = ModelFiles.load(requireNonNullElse(second, first));
        List<Difference> differences = Differences.between(before, after);
        Attempts attempts = new Attempts(err());
        Map<String, List<Effect>> effects =
                figures || !studyIds.isEmpty() ? effects(before, after, attempts) : Map.of();
        if (json) {
            out().println(DiffJson.of(differences, effects));
            return attempts.conclude();
        }
        out().println(
                        differences.isEmpty()
                                ? "No differences."
                                : differences.stream()
                                        .map(each -> Terminal.plain(each.sentence()))
                                        .collect(Collectors.joining(System.lineSeparator())));
        effects.forEach((id, each) -> {
            out().println();
            out().println(Terminal.plain("Study " + id));
            Terminal.table(
                    out(),
                    "llr",
                    each.stream()
                            .map(effect -> List.of(effect.label(), effect.values(), effect.change()))
                            .toList());
        });
        out().flush();
        return attempts.conclude();
    }

    private Map<String, List<Effect>> effects(Project before, Project after, Attempts attempts) {
        Map<String, Element> earlier = Contents.byId(before);
        List<Study> shared = after.getStudies().stream()
                .filter(study -> earlier.get(study.getId()) instanceof Study)
                .toList();
        List<String> ids = shared.stream().map(Study::getId).toList();
        for (String id : studyIds) {
            if (!ids.contains(id)) {
                throw badCall("the two versions share no study \"" + id + "\"" + Spelling.hint(id, ids));
            }
        }
        Map<String, List<Effect>> effects = new LinkedHashMap<>();
        for (Study study : shared) {
            if (studyIds.isEmpty() || studyIds.contains(study.getId())) {
                Study old = (Study) requireNonNull(earlier.get(study.getId()));
                attempts.attempt(study, progress -> Effect.of(old, study, progress))
                        .ifPresent(found -> effects.put(study.getId(), found));
            }
        }
        return effects;
    }
}
