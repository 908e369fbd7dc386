package org.headwater.cli;

import java.nio.file.Path;
import org.headwater.model.InputException;
import org.headwater.versions.git.Keeping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code headwater git-setup}. */
@Command(
        name = "git-setup",
        description = "Have git merge a project's models with Headwater. Run it once in each clone.")
final class GitSetupCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The project's folder. Default: this one.")
    private Path folder = Path.of(".");

    @Override
    public Integer call() throws InputException {
        Keeping.setUp(folder);
        out().println("Git now merges the models in " + folder.toAbsolutePath().normalize() + " by element.");
        return 0;
    }
}
