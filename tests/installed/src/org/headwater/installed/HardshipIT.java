package org.headwater.installed;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.headwater.testing.Checkout;
import org.headwater.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that is far too large under a small heap, and a disk that fills. */
class HardshipIT {
    @TempDir
    static Path folder;

    private static Installation product;

    @BeforeAll
    static void unpack() throws Exception {
        product = Installation.in(folder);
        product.run("new", "farm", "farm").succeeded();
    }

    private static Program under(String limit, Object... arguments) throws Exception {
        return Program.run(
                folder,
                Stream.concat(
                                Stream.of("sh", "-c", limit + "; exec \"$@\"", "sh"),
                                Arrays.stream(product.command(arguments)))
                        .toArray());
    }

    private static void assertRefused(String command, Path file, String cause) throws Exception {
        Program refusal = under("export HEADWATER_JAVA_OPTS=-Xmx64m", command, file);
        assertEquals(1, refusal.exitCode(), refusal.output());
        assertContains(refusal.output(), file.getFileName().toString(), cause);
    }

    @ParameterizedTest
    @CsvSource({
        "load.zip, load.csv",
        "S41E172.hgt.zip, S41E172.hgt",
        "load.xlsx, [Content_Types].xml",
        "load.csv.gz, ''"
    })
    void aBombIsRefused(String name, String entry) throws Exception {
        Path file = folder.resolve(name);
        try (OutputStream out = entry.isEmpty()
                ? new GZIPOutputStream(Files.newOutputStream(file))
                : new ZipOutputStream(Files.newOutputStream(file))) {
            if (out instanceof ZipOutputStream zip) {
                zip.setLevel(1);
                zip.putNextEntry(new ZipEntry(entry));
            }
            byte[] megabyte = new byte[1 << 20];
            for (int written = 0; written < (entry.isEmpty() ? 110 : 410); written++) {
                out.write(megabyte);
            }
        }
        assertRefused("inspect", file, "limit");
    }

    @Test
    void aHeaderThatClaimsATerabyteIsRefused() throws Exception {
        ByteBuffer tiff = ByteBuffer.wrap(Files.readAllBytes(Checkout.file("tests/formats/tiff/pack-bits.tif")))
                .order(ByteOrder.LITTLE_ENDIAN);
        // The first two tags are the width and the height.
        IntStream.of(0, 1)
                .map(tag -> tiff.getInt(4) + 2 + 12 * tag)
                .forEach(entry -> tiff.putShort(entry + 2, (short) 4).putInt(entry + 8, 500_000));
        assertRefused("inspect", Files.write(folder.resolve("huge.tif"), tiff.array()), "500000 by 500000");
        assertRefused(
                "inspect",
                Files.writeString(
                        folder.resolve("huge.asc"),
                        "ncols 500000\nnrows 500000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1\n"),
                "limit");
    }

    @Test
    void entitiesAreRefused() throws Exception {
        String entities = IntStream.range(1, 10)
                .mapToObj(i -> "<!ENTITY e" + i + " \"" + ("&e" + (i - 1) + ";").repeat(10) + "\">")
                .collect(Collectors.joining());
        assertRefused(
                "check",
                Files.writeString(
                        folder.resolve("laughs.headwater"),
                        "<!DOCTYPE a [<!ENTITY e0 \"ha\">" + entities + "]><a>&e9;</a>"),
                "DOCTYPE");
    }

    /** A limit on the size of files stands in for a full disk: the write fails part of the way through. */
    @Test
    void aFailedSaveOrExportLeavesTheOldFilesWhole() throws Exception {
        Path model = folder.resolve("farm/farm.headwater");
        Files.writeString(
                model,
                Files.readString(model).replaceFirst("description=\"", "description=\"" + "long ".repeat(500_000)));
        product.run("run", model, "--study", "compare", "--out", "farm/results").succeeded();
        Object[] checksums = {"sh", "-c", "find farm -type f | sort | xargs cksum"};
        String before = Program.run(folder, checksums).succeeded();
        for (Program failed : List.of(
                under("ulimit -f 2000", "apply", model, "compare"),
                under("ulimit -f 2000", "run", model, "--study", "sun", "--out", "farm/results"))) {
            assertEquals(1, failed.exitCode(), failed.output());
            assertContains(failed.output(), "farm", "File too large");
        }
        assertEquals(before, Program.run(folder, checksums).succeeded());
    }
}
