package org.headwater.resource;

import java.time.ZoneId;
import java.util.List;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.ProfileLoad;
import org.headwater.model.site.Answer;
import org.headwater.model.site.SeriesFile;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.TimeAxis;
import org.headwater.series.align.Unbroken;
import org.headwater.series.checks.Rhythms;
import org.headwater.series.units.Columns;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;

/** Decides whether a series keeps its weekdays and its clock when it is laid on the calendar of a study. */
final class Calendars {
    private final Library library;
    private final List<Device> devices;
    private final ZoneId zone;
    private final StudyContext context;

    Calendars(Library library, List<Device> devices, ZoneId zone, StudyContext context) {
        this.library = library;
        this.devices = devices;
        this.zone = zone;
        this.context = context;
    }

    /**
     * For a dated record that does not cover the study. Weekdays matter only where two things follow the week; otherwise
     * the date is kept, and with it the day's weather and the year's total.
     */
    boolean keepsWeekdays(SeriesFile file, Unbroken record, double[] rows) throws InputException {
        if (file.getKeepWeekdays() != Answer.AUTO) {
            return file.getKeepWeekdays() == Answer.YES;
        }
        return Rhythms.followsWeek(record.axis(), rows) && somethingElseFollowsWeek(file);
    }

    /** A typical year has no dates, so nothing says which of its days are Sundays. */
    void checkTypicalWeek(SeriesFile file, TimeAxis axis, double[] rows) throws InputException {
        if (file.getKeepWeekdays() != Answer.NO && Rhythms.followsWeek(axis, rows) && somethingElseFollowsWeek(file)) {
            context.warn(Elements.label(file) + " follows the week but has no dates, so its weekdays may not line up"
                    + " with the rest of the study. Give its first day in \"start\".");
        }
    }

    /** For a typical year. */
    boolean followsClock(SeriesFile file, TimeAxis axis, double[] rows, boolean isLoad, Timeline timeline) {
        if (file.getFollowsClock() == Answer.AUTO
                && isLoad
                && axis.zoneSource() == TimeAxis.ZoneSource.FALLBACK
                && Rhythms.ignoresDaylightSaving(
                        axis, rows, zone.getRules(), timeline.time(0).getYear())) {
            context.warn(Elements.label(file) + " was taken as standard time, so under daylight saving its day runs an"
                    + " hour late by the clock. If its rows are hours of the clock, set \"followsClock\" to yes.");
        }
        return file.getFollowsClock() == Answer.YES;
    }

    private boolean somethingElseFollowsWeek(SeriesFile file) throws InputException {
        for (Device device : devices) {
            if (device instanceof ProfileLoad load && load.getWeekendProfile() != null) {
                return true;
            }
            for (Object used : device.eCrossReferences()) {
                if (used != file && used instanceof SeriesFile other && followsWeek(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean followsWeek(SeriesFile file) throws InputException {
        DataSet data = library.read(file, zone);
        List<DataColumn> columns =
                file.getColumn() == null ? data.columns() : Columns.everyNamed(data, file.getColumn());
        TimeAxis axis = Columns.axis(data);
        return columns.stream().anyMatch(column -> Rhythms.followsWeek(axis, column.values()));
    }
}
