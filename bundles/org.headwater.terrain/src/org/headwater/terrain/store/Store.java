package org.headwater.terrain.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** A folder of bags. Any number of processes may share it, and any of them may be killed at any moment. */
public final class Store {
    /** Raise it when a step would give other numbers, so that no tile of an earlier release is used. */
    private static final int VERSION = 2;

    private static final int HOLE_BYTES = 1 << 18;
    private static final ByteBuffer ZEROS = ByteBuffer.allocate(HOLE_BYTES);
    private static final int NAME_DIGITS = 32;

    private final Path folder;

    public Store(Path folder) {
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    /** The name of what is made from this recipe. */
    public static String name(String kind, String recipe) {
        return name(kind, StandardCharsets.UTF_8.encode(VERSION + " " + recipe));
    }

    /** Removes the drafts that killed runs left more than a day ago. */
    public void sweep() {
        long before = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
        Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .flatMap(kind -> Stream.ofNullable(kind.listFiles()))
                .flatMap(Arrays::stream)
                .filter(file -> file.getName().matches("\\p{XDigit}{" + NAME_DIGITS + "}\\.\\p{XDigit}+\\.tmp")
                        && file.lastModified() < before)
                .forEach(File::delete);
    }

    /** Whether it is there and undamaged. */
    public boolean has(String name) {
        try (FileChannel file = FileChannel.open(folder.resolve(name))) {
            return BagFormat.isWhole(file);
        } catch (IOException missing) {
            return false;
        }
    }

    public Bag read(String name) {
        try (FileChannel file = FileChannel.open(folder.resolve(name))) {
            return BagFormat.decode(file.map(FileChannel.MapMode.READ_ONLY, 0, file.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(String name, Bag bag) {
        write(name, BagFormat.encode(bag));
    }

    /** Keeps a bag under a name made from its content. */
    public String keep(Bag bag) {
        ByteBuffer bytes = BagFormat.encode(bag);
        String name = name("given", bytes.duplicate());
        if (!has(name)) {
            write(name, bytes);
        }
        return name;
    }

    /** There is no waiting for the disk, since the checksum shows what a power cut has spoilt. */
    private void write(String name, ByteBuffer bytes) {
        Path draft = folder.resolve(
                name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createDirectories(draft.getParent());
            try (FileChannel file = FileChannel.open(
                    draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
                writeSparsely(bytes, file);
                Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The sea is mostly zeros, which then take no room. */
    private static void writeSparsely(ByteBuffer bytes, FileChannel file) throws IOException {
        for (int start = 0; start < bytes.capacity(); start += HOLE_BYTES) {
            ByteBuffer chunk = bytes.slice(start, Math.min(HOLE_BYTES, bytes.capacity() - start));
            boolean needed = start + HOLE_BYTES >= bytes.capacity() || !chunk.equals(ZEROS);
            while (needed && chunk.hasRemaining()) {
                file.write(chunk, start + chunk.position());
            }
        }
    }

    private static String name(String kind, ByteBuffer content) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(content);
            return kind + "/" + HexFormat.of().formatHex(digest.digest()).substring(0, NAME_DIGITS);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
