package org.headwater.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs the command line as an Equinox application. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Commands.run(
                Objects.requireNonNullElse(arguments, new String[0]),
                new PrintWriter(System.out, true),
                new PrintWriter(System.err, true));
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
