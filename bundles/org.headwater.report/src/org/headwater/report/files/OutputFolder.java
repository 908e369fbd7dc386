package org.headwater.report.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/**
 * Replaces files of one run with those of the next. All are written aside before any is moved into place, and a
 * {@link Ledger} tells ours from the user's.
 */
public final class OutputFolder {
    private static final String BOOKKEEPING = ".headwater-output";
    private static final String STAGED = "staged-";

    private final Path dir;
    private final Path bookkeeping;
    private final Path ledgerFile;
    private int stagedCount;

    private OutputFolder(Path dir) {
        this.dir = dir;
        bookkeeping = dir.resolve(BOOKKEEPING);
        ledgerFile = bookkeeping.resolve("written");
    }

    /** Work on a folder that no other run is using. */
    @FunctionalInterface
    public interface Update<T> {
        T apply(OutputFolder folder) throws IOException, InputException;
    }

    /** Synchronized because a file lock keeps out other processes, but not other threads. */
    public static synchronized <T> T update(Path dir, Update<T> update) throws InputException {
        try {
            return new OutputFolder(dir).underLock(update);
        } catch (IOException e) {
            throw new InputException(dir, "", "cannot write the results here: " + UserFiles.reason(e), e);
        }
    }

    private <T> T underLock(Update<T> update) throws IOException, InputException {
        makeFolder(dir);
        makeFolder(bookkeeping);
        try (FileChannel lock = FileChannel.open(bookkeeping.resolve("lock"), CREATE, WRITE)) {
            lock.lock();
            removeStaged();
            try {
                return update.apply(this);
            } finally {
                removeStaged();
            }
        }
    }

    /** Empty unless the file is there, and as Headwater wrote it. */
    public Optional<String> read(String name) throws IOException {
        Path file = dir.resolve(name);
        return Ledger.read(ledgerFile).lists(name, file) ? Optional.of(Files.readString(file)) : Optional.empty();
    }

    /**
     * Writes these files, and removes the others that Headwater wrote.
     *
     * @param files by path within the folder, with "/" and at most one folder deep
     * @param keptFolders whether the files in a folder of this name stay
     */
    public void replace(Map<String, Content> files, Predicate<String> keptFolders) throws IOException, InputException {
        Ledger fresh = new Ledger();
        Map<String, Path> staged = new LinkedHashMap<>();
        for (Map.Entry<String, Content> file : files.entrySet()) {
            Path aside = stage(file.getValue());
            staged.put(file.getKey(), aside);
            fresh.add(file.getKey(), aside);
        }
        // Old and new are both listed while the files move, so that after a kill either is known as ours.
        Ledger both = Ledger.read(ledgerFile);
        fresh.addAll(both.only(name -> name.contains("/") && keptFolders.test(name.substring(0, name.indexOf('/')))));
        both.addAll(fresh);
        for (String name : files.keySet()) {
            refuseIfForeign(name, both);
        }
        Path duringMove = stage(Content.of(out -> out.write(both.text())));
        Path afterMove = stage(Content.of(out -> out.write(fresh.text())));
        for (String name : files.keySet()) {
            makeFolder(folderOf(name));
        }
        move(duringMove, ledgerFile);
        for (Map.Entry<String, Path> file : staged.entrySet()) {
            move(file.getValue(), dir.resolve(file.getKey()));
        }
        removeStale(both, fresh);
        move(afterMove, ledgerFile);
    }

    private void refuseIfForeign(String name, Ledger ours) throws IOException, InputException {
        Path file = dir.resolve(name);
        if (Files.exists(file, NOFOLLOW_LINKS) && !ours.lists(name, file)) {
            throw new InputException(
                    file,
                    "",
                    "Headwater did not write this file, or it has been changed since, so no results were written."
                            + " Move or delete it, or choose another folder for the results");
        }
    }

    private void removeStale(Ledger ours, Ledger fresh) throws IOException {
        for (String name : ours.names()) {
            if (!isAmong(name, fresh) && ours.lists(name, dir.resolve(name))) {
                Files.delete(dir.resolve(name));
                removeIfEmpty(folderOf(name));
            }
        }
    }

    /** Where letter case is ignored, a study renamed from "Base" to "base" has the same files under both names. */
    private boolean isAmong(String name, Ledger fresh) throws IOException {
        Path file = dir.resolve(name);
        for (String kept : fresh.names()) {
            if (kept.equalsIgnoreCase(name)
                    && Files.exists(file)
                    && Files.exists(dir.resolve(kept))
                    && Files.isSameFile(file, dir.resolve(kept))) {
                return true;
            }
        }
        return false;
    }

    private Path folderOf(String name) {
        return dir.resolve(name.substring(0, Math.max(0, name.indexOf('/'))));
    }

    private Path stage(Content content) throws IOException {
        Path file = bookkeeping.resolve(STAGED.concat(Integer.toString(stagedCount++)));
        content.writeTo(file);
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
            // Some file systems report a full disk only now.
            channel.force(false);
        }
        return file;
    }

    private void removeStaged() throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(bookkeeping)) {
            for (Path entry : entries) {
                if (String.valueOf(entry.getFileName()).startsWith(STAGED)) {
                    Files.delete(entry);
                }
            }
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static void removeIfEmpty(Path folder) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            if (entries.iterator().hasNext() || Files.isSymbolicLink(folder)) {
                return;
            }
        }
        Files.delete(folder);
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
