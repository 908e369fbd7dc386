package org.headwater.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.UserFiles;
import org.headwater.model.project.Project;
import org.headwater.versions.merge.Merge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code headwater merge}, which keeps to git's rules for a merge driver. */
@Command(
        name = "merge",
        description = "Merge two versions of a model by element, into OURS. Exits with 1 if there are conflicts.",
        sortOptions = false)
final class MergeCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "BASE",
            description = "Their common ancestor; an empty file if they have none.")
    private Path base = Path.of("");

    @Parameters(index = "1", paramLabel = "OURS", description = "Our version, which is replaced by the result.")
    private Path ours = Path.of("");

    @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
    private Path theirs = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "MODEL",
            description = "Where the model belongs, if these three are temporary copies.")
    private @Nullable Path name;

    @Override
    public Integer call() throws InputException {
        boolean related = UserFiles.read(base, ModelFiles.LIMIT_MEGABYTES).length > 0;
        Merge merge = Merge.of(
                related ? load(base, "the common ancestor") : null,
                load(ours, "our version"),
                load(theirs, "their version"));
        UserFiles.replace(ours, merge.content());
        Path model = requireNonNullElse(name, ours);
        merge.notices().forEach(notice -> err().println(Terminal.plain(model + ": " + notice)));
        merge.conflicts()
                .forEach(conflict -> err().println(Terminal.plain(model + ": conflict in " + conflict.sentence())));
        return merge.conflicts().isEmpty() ? 0 : Commands.BAD_INPUT;
    }

    private Project load(Path file, String version) throws InputException {
        byte[] content = UserFiles.read(file, ModelFiles.LIMIT_MEGABYTES);
        try {
            return ModelFiles.parse(requireNonNullElse(name, ours), content);
        } catch (InputException e) {
            throw new InputException(
                    requireNonNullElse(name, file),
                    e.place() + " of " + version,
                    e.problem() + "; nothing was merged",
                    e);
        }
    }
}
