package org.headwater.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Spelling;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.headwater.report.Quantities;
import org.headwater.report.ReportFiles;
import org.headwater.report.ResultJson;
import org.headwater.study.StudyRunner;
import org.headwater.study.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code headwater run}. */
@Command(
        name = "run",
        description = "Run the studies of a model and print their headline figures.",
        sortOptions = false)
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "A .headwater file.")
    private Path model = Path.of("");

    @Option(names = "--study", paramLabel = "ID", description = "Run only this study. May be repeated.")
    private List<String> studyIds = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "ID.FEATURE=VALUE",
            description = "Change a value for this run only. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write report.html, results.json and each study's tables here.")
    private @Nullable Path folder;

    @Option(names = "--json", description = "Print all figures and warnings as JSON.")
    private boolean json;

    @Override
    public Integer call() throws InputException {
        Project project = ModelFiles.load(model);
        for (String assignment : assignments) {
            assign(project, assignment);
        }
        List<Result> results = new ArrayList<>();
        Attempts attempts = new Attempts(err());
        for (Study study : studies(project)) {
            attempts.attempt(study, progress -> Services.get(StudyRunner.class).run(study, progress))
                    .ifPresent(results::add);
        }
        if (results.isEmpty()) {
            return attempts.conclude();
        }
        // Printed first, so that the figures are not lost if the folder cannot be written.
        if (json) {
            out().print(ResultJson.of(results));
        } else {
            results.forEach(this::print);
        }
        out().flush();
        if (folder != null) {
            boolean complete = studyIds.isEmpty() && attempts.failures().isEmpty();
            tell(ReportFiles.write(folder, project, new ReportFiles.Outcome(results, attempts.failures(), complete)));
        } else if (!json) {
            out().println("Add --out DIR for the report and the tables.");
        }
        out().flush();
        return attempts.conclude();
    }

    private void tell(ReportFiles.Written written) {
        if (json) {
            return;
        }
        if (!written.kept().isEmpty()) {
            out().println(Terminal.plain("Kept from earlier runs: " + String.join(", ", written.kept())));
        }
        out().println("Report: " + written.report());
    }

    private void assign(Project project, String assignment) throws InputException {
        String[] parts = assignment.split("=", 2);
        int dot = parts[0].lastIndexOf('.');
        if (parts.length < 2 || dot < 0) {
            throw badCall("--set " + assignment + " is not of the form ID.FEATURE=VALUE");
        }
        Map<String, Element> elements = Contents.byId(project);
        String id = parts[0].substring(0, dot);
        String name = parts[0].substring(dot + 1);
        Element element = elements.get(id);
        if (element == null) {
            throw badCall(model + " has no element \"" + id + "\"" + Spelling.hint(id, elements.keySet()));
        }
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        if (feature == null || Meta.isContainment(feature)) {
            List<String> names = Meta.storedFeatures(element.eClass()).stream()
                    .filter(each -> !Meta.isContainment(each))
                    .map(EStructuralFeature::getName)
                    .toList();
            throw badCall(
                    "\"" + id + "\" in " + model + " has no feature \"" + name + "\"" + Spelling.hint(name, names));
        }
        try {
            boolean isPath =
                    Meta.get(feature, "format").equals("file") && !parts[1].isBlank() && !parts[1].contains("://");
            element.eSet(
                    feature,
                    Values.parse(
                            feature,
                            isPath
                                    ? Path.of(parts[1])
                                            .toAbsolutePath()
                                            .normalize()
                                            .toString()
                                    : parts[1],
                            elements));
        } catch (IllegalArgumentException e) {
            throw new InputException(model, "--set " + parts[0], String.valueOf(e.getMessage()), e);
        }
    }

    private List<Study> studies(Project project) throws InputException {
        if (project.getStudies().isEmpty()) {
            Problem first = Services.get(Validator.class).validate(project).stream()
                    .filter(problem -> problem.element() == project)
                    .findFirst()
                    .orElse(null);
            throw first == null
                    ? new InputException(model, "", "it has no study to run; add one, such as a simulation")
                    : new InputException(model, first.place(), first.message());
        }
        List<String> known = project.getStudies().stream()
                .map(study -> Objects.toString(study.getId(), ""))
                .toList();
        for (String id : studyIds) {
            if (!known.contains(id)) {
                throw badCall(model + " has no study \"" + id + "\"" + Spelling.hint(id, known));
            }
        }
        return project.getStudies().stream()
                .filter(study -> studyIds.isEmpty() || studyIds.contains(study.getId()))
                .toList();
    }

    private void print(Result result) {
        out().println(Terminal.plain(
                result.title().equals(result.studyId())
                        ? result.title()
                        : result.title() + " (" + result.studyId() + ")"));
        Terminal.table(
                out(),
                "lrl",
                result.headlines().stream()
                        .map(figure -> List.of(
                                figure.label(),
                                Quantities.number(figure.value(), figure.unit()),
                                Quantities.unit(figure.unit())))
                        .toList());
        result.warnings().forEach(warning -> out().println("  Warning: " + Terminal.plain(warning)));
        out().println();
    }
}
