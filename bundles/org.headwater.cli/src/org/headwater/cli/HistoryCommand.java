package org.headwater.cli;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;
import org.headwater.versions.git.Commit;
import org.headwater.versions.git.History;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code headwater history}. */
@Command(name = "history", description = "List the commits that changed a model.")
final class HistoryCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "A .headwater file in a git repository.")
    private Path model = Path.of("");

    @Override
    public Integer call() throws InputException {
        UserFiles.requireFile(model);
        List<Commit> commits = History.of(model);
        Terminal.table(
                out(),
                "llll",
                commits.stream()
                        .map(commit -> List.of(commit.shortId(), commit.when(), commit.author(), commit.subject()))
                        .toList());
        if (commits.isEmpty()) {
            out().println("No commit holds this model yet.");
        }
        return 0;
    }
}
