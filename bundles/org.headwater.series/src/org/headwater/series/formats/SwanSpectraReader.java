package org.headwater.series.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.TimeAxis;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.osgi.service.component.annotations.Component;

/** SWAN's standard spectral files, with or without directions. */
@Component
public final class SwanSpectraReader implements SeriesReader {
    @Override
    public String format() {
        return "SWAN spectra";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.line(0).matches("(?i)\\s*SWAN\\s+1\\b.*");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        return new Reading(file, DataSet.builder(file.path(), format())).read(options);
    }

    /** One pass through a file. */
    private static final class Reading {
        private final SourceFile file;
        private final DataSet.Builder data;
        private int row = 1;
        private double[] frequenciesHz = new double[0];
        private double[] fromDeg = new double[0];
        private boolean nautical = true;
        private double toVariance = 1;

        Reading(SourceFile file, DataSet.Builder data) {
            this.file = file;
            this.data = data;
        }

        private InputException fault(String problem) {
            return new InputException(file.path(), file.place(Math.min(row, file.rowCount()) - 1), problem);
        }

        private String[] words() throws InputException {
            while (file.line(row).strip().startsWith("$")) {
                row++;
            }
            if (row >= file.rowCount()) {
                throw fault("the file is cut short");
            }
            return file.line(row++).strip().toUpperCase(Locale.ROOT).split("\\s+");
        }

        private double number(String[] words, int index) throws InputException {
            try {
                return Decimals.parse(index < words.length ? words[index] : "");
            } catch (IllegalArgumentException e) {
                throw fault("a number is missing or damaged");
            }
        }

        /** A count, and then that many lines. */
        private List<String[]> list() throws InputException {
            List<String[]> lines = new ArrayList<>();
            for (double count = number(words(), 0); count > 0; count--) {
                lines.add(words());
            }
            return lines;
        }

        private double[] column(List<String[]> lines, int index) throws InputException {
            double[] values = new double[lines.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = number(lines.get(i), index);
            }
            return values;
        }

        DataSet read(ReadOptions options) throws InputException {
            if (!words()[0].equals("TIME") || number(words(), 0) != 1) {
                throw fault("only spectra over time, with time coding 1, can be read");
            }
            boolean degrees = words()[0].equals("LONLAT");
            List<String[]> places = list();
            int place = Spectra.place(
                    file.path(),
                    options,
                    Arrays.stream(column(places, 1))
                            .map(y -> degrees ? y : Double.NaN)
                            .toArray(),
                    column(places, 0),
                    0,
                    data);
            readAxes();
            int[] times = IntStream.range(row, file.rowCount())
                    .filter(line -> file.line(line).matches("\\s*\\d{8}\\.\\d{6}\\b.*"))
                    .toArray();
            if (times.length == 0 || frequenciesHz.length < 2 || (double) times.length * frequenciesHz.length > 3e7) {
                throw fault("it holds no spectra, or more than fit in memory");
            }
            Stamps stamps = new Stamps(file, times);
            Spectra spectra = new Spectra(frequenciesHz, times.length);
            for (int time = 0; time < times.length; time++) {
                row = times[time];
                SwanTableReader.stamp(stamps, time, words()[0]);
                for (int each = 0; each <= place; each++) {
                    block(each == place ? spectra : new Spectra(frequenciesHz, 1), each == place ? time : 0);
                }
            }
            List<String> notes = new ArrayList<>();
            Timing timing = times.length == 1
                    ? new Timing(
                            TimeAxis.regular(stamps.clockSeconds()[0], 3600, 1).build(), times)
                    : Axes.of(stamps, Conventions.UNKNOWN.marking(ReadOptions.TimeStamps.START), options, notes);
            notes.forEach(data::note);
            return spectra.addTo(
                            data.time(timing.axis()),
                            Arrays.stream(timing.rows())
                                    .map(line -> Arrays.binarySearch(times, line))
                                    .toArray())
                    .build();
        }

        private void readAxes() throws InputException {
            words();
            frequenciesHz = column(list(), 0);
            String keyword = words()[0];
            if (keyword.endsWith("DIR")) {
                nautical = keyword.equals("NDIR");
                fromDeg = Arrays.stream(column(list(), 0)).map(this::fromDeg).toArray();
                words();
            }
            for (int quantity = 0, count = (int) number(words(), 0); quantity < count; quantity++) {
                String name = words()[0];
                toVariance = name.equals("ENDENS") ? 1 / (1025 * 9.81) : toVariance;
                nautical &= !name.equals("CDIR");
                words();
                words();
            }
        }

        /** A Cartesian direction is where the waves go, anticlockwise from east. */
        private double fromDeg(double direction) {
            return nautical ? direction : 270 - direction;
        }

        private void block(Spectra spectra, int time) throws InputException {
            String keyword = words()[0];
            if (keyword.equals("NODATA")) {
                spectra.markMissing(time);
            }
            if (keyword.equals("NODATA") || keyword.equals("ZERO")) {
                return;
            }
            double factor = toVariance
                    * (fromDeg.length == 0
                            ? 1
                            : number(words(), 0)
                                    * (fromDeg.length == 1
                                            ? 360
                                            : Math.abs(Math.IEEEremainder(fromDeg[1] - fromDeg[0], 360))));
            for (int frequency = 0; frequency < frequenciesHz.length; frequency++) {
                String[] words = words();
                if (fromDeg.length == 0) {
                    spectra.add(
                            time,
                            frequency,
                            factor * Math.max(0, number(words, 0)),
                            words.length > 1 ? fromDeg(number(words, 1)) : Double.NaN);
                }
                for (int direction = 0, word = 0; direction < fromDeg.length; direction++) {
                    if (word == words.length) {
                        words = words();
                        word = 0;
                    }
                    spectra.add(time, frequency, factor * Math.max(0, number(words, word++)), fromDeg[direction]);
                }
            }
        }
    }
}
