package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import org.headwater.testing.Checkout;
import org.headwater.testing.NeedsSharedData;
import org.headwater.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged copies of a file of each format are read or refused by name. The seeds are fixed. */
class FuzzTest {
    private static final int TRIALS = 40;
    private static final int LONGEST_TEXT = 30_000;
    private static final List<String> SPLINTERS =
            List.of("", "\n", ",", "\"", "-", "99999999999", "1e999", "0", " ", "<", "NaN", "{", "-1");

    @TempDir
    Path folder;

    private static byte[] damaged(byte[] whole, Random random, boolean binary) {
        byte[] bytes = random.nextInt(8) == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
        for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
            // Headers decide the most, so they take most of the hits.
            int at = random.nextInt(random.nextInt(3) == 0 ? bytes.length : Math.min(bytes.length, 600));
            if (binary) {
                bytes[at] = (byte) (random.nextBoolean() ? random.nextInt() : 0x7F);
            } else {
                bytes = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1))
                        .replace(at, at + random.nextInt(6), SPLINTERS.get(random.nextInt(SPLINTERS.size())))
                        .append('\n')
                        .toString()
                        .getBytes(StandardCharsets.ISO_8859_1);
            }
        }
        return bytes;
    }

    private static void assertGraceful(Call call, Path file, int trial) {
        String message = "Trial " + trial + ": " + call.err();
        assertTrue(
                call.exitCode() == 0
                        || (call.exitCode() == 1
                                && (call.err() + call.out())
                                        .contains(file.getFileName().toString())),
                message);
        assertFalse(call.err().matches("(?s).*( failed: |out of memory|\tat ).*"), message);
    }

    private static boolean isBinary(Path file) {
        return file.toString().matches(".*\\.(nc|tif|shp|gpkg|xlsx|zip|gz|hgt)");
    }

    private static void inspectDamaged(Path file, byte[] whole, long seed) throws IOException {
        Random random = new Random(seed);
        for (int trial = 0; trial < Integer.getInteger("headwater.trials", TRIALS); trial++) {
            Files.write(file, damaged(whole, random, isBinary(file)));
            assertGraceful(Call.of("inspect", file), file, trial);
        }
    }

    @ParameterizedTest
    @EnumSource
    void data(Sample sample) throws IOException {
        Path file = sample.writeIn(folder);
        Call undamaged = Call.of("inspect", file);
        assertEquals(0, undamaged.exitCode(), undamaged.err());
        inspectDamaged(file, Files.readAllBytes(file), sample.name().hashCode());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow/tanana_daily_2009_2019.csv",
                "load/nz_arthurs_pass_2023_halfhourly.csv",
                "weather/greensboro_723170_tmy3.csv",
                "weather/phoenix_tmy2_sam.csv",
                "weather/pvgis_tmy_45N_8E.csv",
                "weather/pvgis_tmy_45N_8E.epw",
                "weather/pvwatts_denver_4kw_rackmount.csv",
                "wind/wyoming_flat_lands.srw",
                "wind/oedb_power_curves.csv",
                "wind/nz_coads_monthly_wind.nc",
                "wave/ndbc_46097_stdmet_2019_08.txt",
                "wave/ndbc_spectral_2018_01.txt",
                "wave/nz_swan_2016_10.spec",
                "wave/nz_swan_2016_10.tab",
                "wave/ww3_point_spectra.nc",
                "wave/era5_grid_spectra.nc",
                "terrain/jacksboro_wgs84_3s.tif",
                "terrain/nz_wellington_nztm_90m.asc"
            })
    @NeedsSharedData
    void realData(String name) throws IOException {
        Path real = Checkout.sharedData(name);
        byte[] whole = Files.readAllBytes(real);
        if (!isBinary(real) && whole.length > 2 * LONGEST_TEXT && !name.endsWith(".asc")) {
            whole = new String(whole, 0, LONGEST_TEXT, StandardCharsets.ISO_8859_1)
                    .replaceFirst("\n[^\n]*$", "\n")
                    .getBytes(StandardCharsets.ISO_8859_1);
        }
        inspectDamaged(folder.resolve(real.getFileName()), whole, name.hashCode());
    }

    @Test
    void models() throws IOException {
        Path base = Checkout.file("examples/farm/farm.headwater");
        Random random = new Random(1);
        for (int trial = 0; trial < 4 * Integer.getInteger("headwater.trials", TRIALS); trial++) {
            List<String> lines = new ArrayList<>(Files.readAllLines(base));
            for (int hits = 0; hits < 3; hits++) {
                int at = random.nextInt(lines.size());
                String value = random.nextBoolean()
                        ? SPLINTERS.get(random.nextInt(SPLINTERS.size()))
                        : lines.get(random.nextInt(lines.size())).replaceAll(".*=\"|\"$", "");
                lines.set(at, lines.get(at).replaceFirst("=\".*\"", Matcher.quoteReplacement("=\"" + value + "\"")));
            }
            Path file = Files.write(folder.resolve("typed.headwater"), lines);
            assertGraceful(Call.of("check", file), file, trial);
            assertGraceful(Call.of("diff", base, file), file, trial);
            assertGraceful(
                    Call.of(
                            "merge",
                            file,
                            Files.copy(base, folder.resolve("ours"), StandardCopyOption.REPLACE_EXISTING),
                            file),
                    file,
                    trial);
        }
    }
}
