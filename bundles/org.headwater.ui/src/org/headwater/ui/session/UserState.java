package org.headwater.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What the workbench remembers for its user: drafts, the catalogue and recent models. */
public final class UserState {
    private static final int MOST_RECENT = 5;

    private UserState() {}

    public static Path file(String name) {
        return Platform.getStateLocation(FrameworkUtil.getBundle(UserState.class))
                .toPath()
                .resolve(name);
    }

    /** Where examples are copied, and new projects go unless the user says otherwise. */
    public static Path projectsFolder() {
        return Path.of(System.getProperty("headwater.projects", System.getProperty("user.home") + "/Headwater"));
    }

    /** Newest first. */
    public static List<Path> recent() {
        return Arrays.stream(Objects.requireNonNullElse(settings().getArray("recent"), new String[0]))
                .map(Path::of)
                .filter(Files::exists)
                .toList();
    }

    public static void opened(Path model) {
        settings()
                .put(
                        "recent",
                        Stream.concat(Stream.of(model), recent().stream())
                                .distinct()
                                .limit(MOST_RECENT)
                                .map(Path::toString)
                                .toArray(String[]::new));
    }

    private static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(UserState.class))
                .getDialogSettings();
    }
}
