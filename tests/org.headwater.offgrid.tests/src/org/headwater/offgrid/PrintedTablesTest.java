package org.headwater.offgrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.finance.LifeCycle;
import org.headwater.model.Curve;
import org.headwater.offgrid.guide.SolarMonth;
import org.headwater.offgrid.guide.WindPower;
import org.headwater.study.internal.Months;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;

/** Whole tables of Weiss (1992), cell by cell. */
@NeedsSharedData
class PrintedTablesTest {
    private static final String MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

    @Test
    void extraterrestrialRadiation() throws IOException {
        List<double[]> rows = Thesis.rows(Thesis.table("6.2"), "-?\\d", 13);
        assertEquals(588, 12 * rows.size());
        rows.forEach(row -> assertArrayEquals(
                Arrays.copyOfRange(row, 1, 13),
                Months.each(month -> new SolarMonth(month, row[0], SolarMonth.SOLAR_CONSTANT_KW).extraterrestrial()),
                0.05));
    }

    @Test
    void radiationFromSunshine() throws IOException {
        for (int table = 1; table <= 6; table++) {
            List<double[]> rows = Thesis.rows(Thesis.table("B" + table), MONTH, 13);
            for (int cell = 0; cell < 12 * 13; cell++) {
                assertEquals(
                        rows.get(cell / 13)[cell % 13],
                        new SolarMonth(cell / 13, -5.0 * (cell % 13), SolarMonth.PUBLISHED_SOLAR_CONSTANT_KW)
                                .fromSunshine(table + 2, 0, 1),
                        0.05,
                        "B" + table + " cell " + cell);
            }
        }
    }

    /** Table E14 is shifted by a column, the first column of E7 is corrupt, and clear skies are erratic. */
    @Test
    void radiationOnATiltedPlane() throws IOException {
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (int table :
                IntStream.rangeClosed(1, 24).filter(number -> number != 14).toArray()) {
            String text = Thesis.table("E" + table);
            List<double[]> rows = Thesis.rows(text, MONTH, 15);
            for (int cell = 0; cell < 12 * 15; cell++) {
                SolarMonth sun =
                        new SolarMonth(cell / 15, Thesis.after(text, "Latitude"), SolarMonth.SOLAR_CONSTANT_KW);
                double global = 1 + cell % 15 / 2.0;
                if (global > 1 && sun.clearness(global) >= 0.2 && sun.clearness(global) <= 0.68) {
                    gaps.accept(Math.abs(rows.get(cell / 15)[cell % 15]
                            - sun.tilted(global, sun.newZealandDiffuse(global), Thesis.after(text, "Tilt"), 0, true)));
                }
            }
        }
        assertEquals(2087, gaps.getCount());
        assertEquals(0, gaps.getMax(), 0.145);
        assertEquals(0, gaps.getAverage(), 0.035);
    }

    @Test
    void turbineEnergy() throws IOException {
        int cells = 0;
        for (int table = 1; table <= 18; table++) {
            int number = table;
            String text = Thesis.table("G" + table);
            Curve curve = WindPower.straightCurve(
                    Thesis.after(text, "Cut-in Velocity"),
                    Thesis.after(text, "Rated Velocity"),
                    Thesis.after(text, "Furling Velocity"));
            // Most pairs of tables are printed side by side, under the heading of the second.
            double[] row = Thesis.rows(Thesis.table("G" + (table + table % 2)), "5(\\.0)?\t", 17).stream()
                    .findFirst()
                    .map(both -> Arrays.copyOfRange(both, number % 2 == 1 ? 0 : 8, 17))
                    .orElseGet(() -> Thesis.rows(text, "5(\\.0)?\t", 9).get(0));
            for (int mean = 3; mean <= 10; mean++, cells++) {
                assertEquals(
                        row[mean - 2],
                        5 * WindPower.yearlyKwhPerKw(curve, WindPower.distribution(mean, 2, true), true),
                        5.5,
                        "G" + table);
            }
        }
        assertEquals(144, cells);
    }

    @Test
    void weibullHours() throws IOException {
        int cells = 0;
        for (int table = 1; table <= 6; table++) {
            for (double[] row : Thesis.rows(Thesis.table("H" + table), "(?!0\\.0)\\d", 13)) {
                for (int k = 0; k < 3; k++, cells++) {
                    assertEquals(
                            row[3 + 4 * k],
                            WindPower.binHours(
                                    WindPower.distribution(table + 4, new double[] {1.5, 1.8, 2}[k], true), row[0]),
                            0.06,
                            "H" + table);
                }
            }
        }
        assertEquals(900, cells);
    }

    @Test
    void discountFactors() throws IOException {
        double[] rates = {0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.12, 0.14, 0.16, 0.18, 0.2};
        List<double[]> once = Thesis.rows(Thesis.table("10.1"), "\\d", 13);
        List<double[]> yearly = Thesis.rows(Thesis.table("10.2"), "\\d", 13);
        for (int cell = 0; cell < 300; cell++) {
            LifeCycle span = new LifeCycle(cell / 12 + 1, rates[cell % 12]);
            assertEquals(once.get(cell / 12)[1 + cell % 12], span.discountFactor(span.years()), 0.00501);
            double printed = yearly.get(cell / 12)[1 + cell % 12];
            assertEquals(printed, span.annuityFactor(), printed >= 10 ? 0.0501 : 0.00501);
        }
    }
}
