package org.example.tidal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.TimeAxis;
import org.osgi.service.component.annotations.Component;

/** Reads a table of harmonic constituents as a year of stream speeds. Phases count from the start of the year, in UTC. */
@Component
public final class ConstituentsReader implements SeriesReader {
    private static final List<String> HEADINGS = List.of("constituent", "period_h", "amplitude_m_s", "phase_deg");
    private static final int STEP_SECONDS = 600;
    private static final int STEPS = 365 * 86_400 / STEP_SECONDS;

    @Override
    public String format() {
        return "Tidal constituents";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.cells(0).stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList()
                .equals(HEADINGS);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        double[] velocityMps = new double[STEPS];
        for (int row = 1; row < file.rowCount(); row++) {
            double periodSeconds = 3600 * file.number(row, 1);
            double amplitudeMps = file.number(row, 2);
            double phaseRad = Math.toRadians(file.number(row, 3));
            if (!(periodSeconds > 0) || Double.isNaN(amplitudeMps + phaseRad)) {
                throw new InputException(
                        file.path(), file.place(row), "a constituent needs a period above 0, an amplitude and a phase");
            }
            for (int step = 0; step < STEPS; step++) {
                velocityMps[step] +=
                        amplitudeMps * Math.cos(2 * Math.PI * (step + 0.5) * STEP_SECONDS / periodSeconds - phaseRad);
            }
        }
        long start = LocalDate.of(TimeAxis.TYPICAL_YEAR, 1, 1).toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC);
        return DataSet.builder(file.path(), format())
                .time(TimeAxis.regular(start, STEP_SECONDS, STEPS)
                        .typicalYear(true)
                        .zone(ZoneOffset.UTC, TimeAxis.ZoneSource.FILE)
                        .build())
                .column(DataColumn.builder(
                                "speed",
                                Arrays.stream(velocityMps).map(Math::abs).toArray())
                        .unit("m/s")
                        .build())
                .note("Summed " + (file.rowCount() - 1) + " constituents, with no nodal correction.")
                .build();
    }
}
