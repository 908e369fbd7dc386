package org.headwater.gis.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headwater.gis.crs.Crs;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.Test;

/** A seeded sample of EPSG's systems, each stated in several ways, against the answers of GDAL. */
class EpsgSystemsTest {
    private static final double PROJECTION_TOLERANCE_M = 0.05;

    private final List<String> faults = new ArrayList<>();

    @Test
    void everySystemIsWhereGdalPutsItOrIsListedAsRefused() throws IOException {
        String manual =
                Files.readString(Checkout.file("docs/reference-systems.md")).replace('\n', ' ');
        List<String> lines = Files.readAllLines(Checkout.file("tests/cases/reference-systems/gdal.tsv"));
        int compared = 0;
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t", -1);
            try {
                Crs.parse(row[0]).name();
            } catch (IllegalArgumentException refusal) {
                if (!manual.contains("| " + row[1] + " |")) {
                    faults.add(row[0] + " is refused, but the manual does not list " + row[1] + ": " + refusal);
                }
                continue;
            }
            if (row.length > 2) {
                compare(row);
                compared += Double.parseDouble(row[4]) >= 0 && !row[6].isEmpty() ? 1 : 0;
            }
        }
        assertEquals("", String.join("\n", faults));
        assertTrue(compared >= 300, "only " + compared);
    }

    private void compare(String[] row) {
        Crs listed = Crs.parse(row[0]);
        double[] places = numbers(row[3]);
        double[] point = {places[0], places[1]};
        double toleranceM = Math.max(PROJECTION_TOLERANCE_M, Double.parseDouble(row[4]));
        String label = row[0] + " " + row[1] + ", ";
        double[] own = listed.transform(point, Crs.parse(row[2]));
        check(label + "projection alone", own, Arrays.copyOfRange(places, 2, 4), PROJECTION_TOLERANCE_M);
        double[] degrees = listed.transform(point, Crs.WGS84);
        double[] again = listed.transform(Crs.WGS84.transform(degrees, listed), Crs.WGS84);
        check(label + "there and back", again, degrees, PROJECTION_TOLERANCE_M);
        // Where no shift covers the point GDAL makes none, and we take the nearest, so there the forms need only agree.
        boolean covered = Double.parseDouble(row[4]) >= 0 || listed.warning().isPresent();
        double[] expected = covered ? Arrays.copyOfRange(places, 4, 6) : degrees;
        Map<String, Crs> forms = new TreeMap<>(Map.of(
                "code", listed, "our text", Crs.parse(listed.wellKnownText()), "Esri's text", Crs.parse(row[5])));
        // GDAL writes no keys for the few projections that GeoTIFF cannot state.
        if (!row[6].isEmpty()) {
            forms.put("GeoKeys", new GeoKeys(numbers(row[6]), numbers(row[7]), row[8]).crs());
        }
        forms.forEach((form, crs) -> {
            try {
                check(label + form, crs.transform(point, Crs.WGS84), expected, toleranceM);
            } catch (IllegalArgumentException refusal) {
                faults.add(label + form + ": " + refusal);
            }
        });
    }

    private void check(String label, double[] found, double[] expected, double toleranceM) {
        double errorM = 111_320
                * Math.hypot(
                        Math.IEEEremainder(found[0] - expected[0], 360) * Math.cos(Math.toRadians(expected[1])),
                        found[1] - expected[1]);
        if (!(errorM <= toleranceM)) {
            faults.add(label + ": " + (float) errorM + " m off, where " + toleranceM + " is allowed");
        }
    }

    private static double[] numbers(String text) {
        return text.isEmpty()
                ? new double[0]
                : Arrays.stream(text.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }
}
