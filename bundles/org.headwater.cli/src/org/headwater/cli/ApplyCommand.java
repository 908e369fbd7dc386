package org.headwater.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Spelling;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.study.StudyRunner;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code headwater apply}. */
@Command(
        name = "apply",
        description = "Run a study, and write what one of its rows proposes, such as a scheme, into the model.",
        sortOptions = false)
final class ApplyCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A .headwater file.")
    private Path model = Path.of("");

    @Parameters(index = "1", paramLabel = "STUDY", description = "The id of the study.")
    private String studyId = "";

    @Option(
            names = "--table",
            paramLabel = "KEY",
            description = "The table. Default: the first that proposes something.")
    private @Nullable String tableKey;

    @Option(names = "--row", paramLabel = "N", description = "The row of that table, from 1. Default: 1.")
    private int row = 1;

    @Option(names = "--to", paramLabel = "FILE", description = "Save the changed model here, and leave MODEL as it is.")
    private @Nullable Path target;

    @Override
    public Integer call() throws InputException {
        Project project = ModelFiles.load(model);
        if (!(Contents.byId(project).get(studyId) instanceof Study study)) {
            throw badCall(model + " has no study \"" + studyId + "\""
                    + Spelling.hint(
                            studyId,
                            project.getStudies().stream().map(Study::getId).toList()));
        }
        Result result = Services.get(StudyRunner.class).run(study, new ConsoleProgress(err(), Elements.label(study)));
        List<String> keys = result.proposals().stream().map(Proposal::tableKey).toList();
        Proposal proposal = result.proposals().stream()
                .filter(each -> tableKey == null || each.tableKey().equals(tableKey))
                .findFirst()
                .orElseThrow(() -> badCall(
                        keys.isEmpty()
                                ? "the study \"" + studyId + "\" proposes nothing"
                                : "--table must be one of " + String.join(", ", keys)));
        int rows = result.table(proposal.tableKey()).map(Table::rows).orElse(0);
        if (row < 1 || row > rows) {
            throw badCall("there is no row " + row + ": the table " + proposal.tableKey() + " has " + rows);
        }
        Element made = proposal.change().apply(project, row - 1);
        Path file = Objects.requireNonNullElse(target, model);
        if (target != null && Files.exists(file)) {
            throw new InputException(file, "", "it already exists, so nothing was written; choose another name");
        }
        ModelFiles.save(project, file);
        out().println(Terminal.plain(
                proposal.label() + ": \"" + Elements.label(made) + "\" (" + made.getId() + ") is in " + file));
        String description = Objects.toString(made.getDescription(), "");
        description.lines().map(Terminal::plain).forEach(out()::println);
        return 0;
    }
}
