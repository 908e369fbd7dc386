package org.headwater.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.headwater.model.InputException;
import org.headwater.model.meta.Meta;
import org.headwater.model.site.SitePackage;
import org.jspecify.annotations.Nullable;

/** Questions and complaints that several commands share. */
public final class Dialogs {
    /** Something that may find fault with the user's files. */
    @FunctionalInterface
    public interface Attempt {
        void run() throws InputException;
    }

    private Dialogs() {}

    /** Shows the fault, if there is one, and returns whether all went well. */
    public static boolean attempt(Shell shell, String title, Attempt attempt) {
        try {
            attempt.run();
            return true;
        } catch (InputException e) {
            MessageDialog.openError(shell, title, String.valueOf(e.getMessage()).replace("&", "&&"));
            return false;
        }
    }

    public static List<Path> open(Shell shell, String title, @Nullable Path folder, int style, String... patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
        dialog.setText(title);
        dialog.setFilterPath(Objects.toString(folder, null));
        dialog.setFilterExtensions(patterns);
        return dialog.open() == null
                ? List.of()
                : Arrays.stream(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    /** The file of a data element. Several tiles of a raster stand for their folder. */
    public static Optional<Path> dataFile(Shell shell, EClass type, Path folder) {
        boolean tiled = SitePackage.Literals.RASTER_FILE.isSuperTypeOf(type);
        List<Path> files = open(
                shell,
                "Choose the " + Meta.noun(type) + (tiled ? ", or several tiles for their whole folder" : ""),
                folder,
                tiled ? SWT.MULTI : SWT.SINGLE);
        return files.stream().findFirst().map(file -> files.size() > 1 ? file.getParent() : file);
    }

    /** The file gets the extension of the one suggested, if the user gives none. */
    public static Optional<Path> save(Shell shell, String title, Path suggested) {
        String name = suggested.getFileName().toString();
        String extension = name.substring(name.lastIndexOf('.'));
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(suggested.getParent()));
        dialog.setFileName(name);
        String chosen = dialog.open();
        if (chosen == null || Path.of(chosen).getFileName().toString().contains(".")) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        return Optional.of(Path.of(chosen + extension))
                .filter(file ->
                        !Files.exists(file) || MessageDialog.openConfirm(shell, title, "Replace " + file + "?"));
    }

    public static Optional<Path> folder(Shell shell, String title, @Nullable Path start) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText(title);
        dialog.setFilterPath(Objects.toString(start, null));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
