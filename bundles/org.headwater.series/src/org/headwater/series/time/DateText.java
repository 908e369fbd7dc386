package org.headwater.series.time;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was typed, with any time of day and offset.
 *
 * @param first the month, or where the order is open whichever of day and month stands first
 * @param secondOfDay up to 86,400, for 24:00
 * @param offsetSeconds {@link #NO_OFFSET} if none was given
 */
public record DateText(int year, int first, int second, Order order, int secondOfDay, int offsetSeconds) {
    public static final int NO_OFFSET = Integer.MIN_VALUE;

    /** How much the spelling tells of which number is the day. */
    public enum Order {
        KNOWN,
        DOTTED,
        OPEN
    }

    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final String REST = "(?:[T ,:_]+(.+))?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + REST, Pattern.CASE_INSENSITIVE);
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/](\\d{2})");
    private static final Pattern COMPACT = Pattern.compile("([12]\\d{3})([01]\\d)([0-3]\\d)[T :_]?(\\d\\d.*)?");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?:\\p{L}+,? )?(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})" + REST);
    private static final Pattern DAY_NAME = Pattern.compile(
            "(?:\\p{L}+,? )?(\\d{1,2})(?:st|nd|rd|th|\\.)?[-/ ]?(\\p{L}{3,9})\\.?[-/ ,]*(\\d{4}|\\d{2})" + REST);
    private static final Pattern NAME_DAY =
            Pattern.compile("(?:\\p{L}+,? )?(\\p{L}{3,9})\\.?[- ](?:(\\d{1,2})(?:st|nd|rd|th)?[- ,]+)?(\\d{4})" + REST);
    private static final Pattern TIME = Pattern.compile(
            "(\\d{1,2})(?:[:.h]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,]\\d+)?)?)? ?([ap]\\.?m\\.?)? ?(z|utc|gmt)? ?(?:([-+])(\\d{1,2}):?(\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern INTERVAL = Pattern.compile(
            "(?i)(.{1,40}?)(?: \\([a-z]{3,4}\\))?(?: [-–] | to |–|/(?=\\d{4}-\\d\\d-|P)|(?<=:\\d\\d|[ap]m)-(?=\\d\\d?:\\d\\d))[\\dP].*");
    private static final Pattern TIME_FIRST =
            Pattern.compile("(?i)(\\d\\d?:\\d\\d(?::\\d\\d)?(?: ?[ap]m)?),? (.{6,30})");

    /** Null for text that is no date. The day may still not exist. An interval gives its start. */
    public static @Nullable DateText parse(String raw) {
        String text = raw.replace('\u00A0', ' ').replace('\u202F', ' ');
        DateText date = parseMoment(text);
        if (date != null || text.length() < 12) {
            return date;
        }
        Matcher timeFirst = TIME_FIRST.matcher(text);
        date = timeFirst.matches() ? parseMoment(timeFirst.group(2) + " " + timeFirst.group(1)) : null;
        return date != null ? date : parseMoment(start(text));
    }

    /** The text before the dash or stroke of an interval; all of any other. An offset such as -05:00 looks like an end. */
    public static String start(String text) {
        Matcher interval = INTERVAL.matcher(text);
        return interval.matches() ? interval.group(1) : text;
    }

    private static @Nullable DateText parseMoment(String text) {
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches() || match.usePattern(COMPACT).matches()) {
            return of(match.group(1), number(match, 2), number(match, 3), Order.KNOWN, match.group(4));
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            return of(
                    match.group(4),
                    number(match, 1),
                    number(match, 3),
                    match.group(2).equals(".") ? Order.DOTTED : Order.OPEN,
                    match.group(5));
        }
        if (match.usePattern(YEAR_MONTH).matches()) {
            return of(match.group(1), number(match, 2), 1, Order.KNOWN, null);
        }
        if (match.usePattern(DAY_NAME).matches() && month(match.group(2)) > 0) {
            return of(match.group(3), month(match.group(2)), number(match, 1), Order.KNOWN, match.group(4));
        }
        if (match.usePattern(NAME_DAY).matches() && month(match.group(1)) > 0) {
            return of(
                    match.group(3), month(match.group(1)), Math.max(1, number(match, 2)), Order.KNOWN, match.group(4));
        }
        return null;
    }

    /** As {@link #parse}, but quick where the text differs from this one's only in a last hh:mm or hh:mm:00. */
    public @Nullable DateText parseAfter(String ownText, String text) {
        int at = text.indexOf(':') - 2;
        boolean sameDay = at > 6
                && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == 'T')
                && text.length() == ownText.length()
                && text.regionMatches(0, ownText, 0, at)
                && (text.length() == at + 5 || (text.length() == at + 8 && text.endsWith(":00")));
        int hour = sameDay ? twoDigits(text, at) : -1;
        int minute = sameDay ? twoDigits(text, at + 3) : -1;
        return hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && offsetSeconds == NO_OFFSET
                ? new DateText(year, first, second, order, hour * 3600 + minute * 60, NO_OFFSET)
                : parse(text);
    }

    private static int twoDigits(String text, int at) {
        int tens = text.charAt(at) - '0';
        int ones = text.charAt(at + 1) - '0';
        return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : -1;
    }

    /** A time of day alone, on no date; null for other text. */
    public static @Nullable DateText parseTime(String text) {
        String plain = text.replace('\u00A0', ' ').replace('\u202F', ' ');
        DateText time = of("0000", 1, 1, Order.KNOWN, plain);
        return time != null || plain.indexOf(':') < 0 ? time : of("0000", 1, 1, Order.KNOWN, start(plain));
    }

    /** 1 for January, by its English name; 0 for other text. */
    public static int month(String name) {
        int index = name.length() < 3 ? -1 : MONTHS.indexOf(name.substring(0, 3).toLowerCase(Locale.ROOT));
        return index % 3 == 0 ? index / 3 + 1 : 0;
    }

    /** Two digits stand for 1950 to 2049. */
    public static int fullYear(int year) {
        return year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
    }

    private static @Nullable DateText of(String yearText, int first, int second, Order order, @Nullable String time) {
        int year = fullYear(Integer.parseInt(yearText));
        if (time == null) {
            return new DateText(year, first, second, order, 0, NO_OFFSET);
        }
        Matcher match = TIME.matcher(time);
        if (!match.matches()) {
            return null;
        }
        int hour = number(match, 1);
        if (match.group(4) != null && hour <= 12) {
            hour = hour % 12 + (Character.toLowerCase(match.group(4).charAt(0)) == 'p' ? 12 : 0);
        }
        int secondOfDay = hour * 3600 + number(match, 2) * 60 + number(match, 3);
        int offset = ("-".equals(match.group(6)) ? -1 : 1) * (number(match, 7) * 3600 + number(match, 8) * 60);
        if (secondOfDay > 86_400 || number(match, 2) > 59 || number(match, 3) > 60 || Math.abs(offset) > 18 * 3600) {
            return null;
        }
        return new DateText(
                year,
                first,
                second,
                order,
                secondOfDay,
                match.group(5) == null && match.group(6) == null ? NO_OFFSET : offset);
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
