package org.headwater.series.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.SourceFile;

/** The time stamps of a table's rows, as the clock showed them. */
public final class Stamps {
    final SourceFile file;
    /** For each stamp, its row in the file. */
    final int[] rows;

    final LocalDate[] dates;
    final int[] secondsOfDay;
    final int[] offsets;

    public Stamps(SourceFile file, int[] rows) {
        this.file = file;
        this.rows = rows.clone();
        dates = new LocalDate[rows.length];
        secondsOfDay = new int[rows.length];
        offsets = new int[rows.length];
        Arrays.fill(offsets, DateText.NO_OFFSET);
    }

    public int size() {
        return rows.length;
    }

    public LocalDate date(int index) {
        return dates[index];
    }

    public void setDate(int index, int year, int month, int day) throws InputException {
        try {
            dates[index] = LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw fault(index, "there is no day " + day + " of month " + month + " in " + year);
        }
        if (year < 1700 || year > 2300) {
            throw fault(index, "the year " + year + " is outside 1700 to 2300");
        }
    }

    public void setTime(int index, int secondOfDay, int offsetSeconds) {
        secondsOfDay[index] = secondOfDay;
        offsets[index] = offsetSeconds;
    }

    public void setOffset(int index, int offsetSeconds) {
        offsets[index] = offsetSeconds;
    }

    public InputException fault(int index, String problem) {
        return new InputException(file.path(), file.place(rows[index]), problem);
    }

    /** The clock readings, counted as if they were UTC. */
    public long[] clockSeconds() {
        return IntStream.range(0, size())
                .mapToLong(i -> dates[i].toEpochDay() * 86_400 + secondsOfDay[i])
                .toArray();
    }
}
