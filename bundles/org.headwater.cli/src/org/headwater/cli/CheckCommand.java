package org.headwater.cli;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.Services;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code headwater check}. */
@Command(name = "check", description = "Validate a model, and say how to mend each problem.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "A .headwater file.")
    private Path model = Path.of("");

    @Override
    public Integer call() throws InputException {
        List<Problem> problems = Services.get(Validator.class).validate(ModelFiles.load(model));
        for (Problem problem : problems) {
            out().println(Terminal.plain(model + ", " + problem.place() + ": "
                    + (problem.isError() ? "error: " : "warning: ") + problem.message()));
        }
        long errors = problems.stream().filter(Problem::isError).count();
        out().println(model + ": "
                + (problems.isEmpty()
                        ? "no problems"
                        : count(errors, "error") + ", " + count(problems.size() - errors, "warning")));
        return errors > 0 ? Commands.BAD_INPUT : 0;
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
