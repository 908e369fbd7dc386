package org.headwater.cli;

import java.io.PrintWriter;
import org.headwater.model.InputException;
import org.headwater.study.ExtensionFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses a call, runs its command, and turns every failure into a message and an exit code. */
@Command(
        name = "headwater",
        description = "Plans renewable-energy systems. With no command, or with only a model, it opens the workbench.",
        version = "Headwater 1.0.0",
        mixinStandardHelpOptions = true,
        subcommands = {
            RunCommand.class,
            ApplyCommand.class,
            CheckCommand.class,
            InspectCommand.class,
            NewCommand.class,
            DiffCommand.class,
            MergeCommand.class,
            HistoryCommand.class,
            GitSetupCommand.class,
            ReferenceCommand.class
        })
final class Commands {
    static final int BAD_INPUT = 1;
    static final int BAD_CALL = 2;
    static final int INTERNAL_ERROR = 70;

    private Commands() {}

    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Commands())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((fault, all) -> badCall(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            return failed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int badCall(CommandLine.ParameterException fault, PrintWriter err) {
        err.println("headwater: " + fault.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("Try \"" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return BAD_CALL;
    }

    /** Tells of a fault, and returns its exit code. */
    static int failed(Throwable fault, PrintWriter err) {
        err.println("headwater: " + message(fault));
        if (fault instanceof InputException || fault instanceof OutOfMemoryError) {
            return BAD_INPUT;
        }
        fault.printStackTrace(err);
        return INTERNAL_ERROR;
    }

    static String message(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "out of memory. Allow more with HEADWATER_JAVA_OPTS=-Xmx8g, or use less data.";
        }
        return String.valueOf(
                fault instanceof InputException || fault instanceof ExtensionFailure ? fault.getMessage() : fault);
    }
}
