package org.headwater.series.time;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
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
    private boolean changes;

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

    /** A copy of some, which may be taken more than once. */
    public Stamps select(int[] indices) {
        Stamps some = new Stamps(file, Arrays.stream(indices).map(i -> rows[i]).toArray());
        for (int i = 0; i < indices.length; i++) {
            some.dates[i] = dates[indices[i]];
            some.setTime(i, secondsOfDay[indices[i]], offsets[indices[i]]);
        }
        some.changes = changes;
        return some;
    }

    /** Each stamp is the moment of a change, whose value holds until the next. */
    public void markAsChanges() {
        changes = true;
    }

    public boolean areChanges() {
        return changes;
    }

    public boolean hasTimesOfDay() {
        return Arrays.stream(secondsOfDay).anyMatch(second -> second != 0);
    }

    /** Whether it lies early on a Sunday, when clocks go back. */
    public boolean mayRepeat(int index) {
        return dates[index].getDayOfWeek() == DayOfWeek.SUNDAY && secondsOfDay[index] <= 4 * 3600;
    }

    /** Whether the clocks of a zone jumped over it. */
    public boolean isSkipped(int index, ZoneId zone) {
        return zone.getRules()
                .getValidOffsets(dates[index].atStartOfDay().plusSeconds(secondsOfDay[index]))
                .isEmpty();
    }

    public int row(int index) {
        return rows[index];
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
