package org.headwater.series;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import org.headwater.model.meta.Times;
import org.headwater.model.site.TableFile;
import org.jspecify.annotations.Nullable;

/** What a user may say about a file that the file does not say itself. Everything is optional. Immutable. */
public final class ReadOptions {

    /** No option set. */
    public static final ReadOptions NONE = builder().build();

    /** The point of its interval that a time stamp marks. */
    public enum TimeStamps {
        /** 01:00 stands for 01:00 to 02:00. */
        START,
        /** 01:30 stands for 01:00 to 02:00. */
        MIDDLE,
        /** 02:00 stands for 01:00 to 02:00. */
        END
    }

    /** The order of day and month in a date that ends with the year. */
    public enum DateOrder {
        /** 01/02/2024 is 1 February. */
        DAY_FIRST,
        /** 01/02/2024 is 2 January. */
        MONTH_FIRST
    }

    /** The character before the fraction of a number. */
    public enum DecimalMark {
        /** 1,234.5 */
        POINT,
        /** 1.234,5 */
        COMMA
    }

    private final @Nullable String sheet;
    private final @Nullable ZoneId timeZone;
    private final @Nullable ZoneId fallbackZone;
    private final @Nullable TimeStamps timeStamps;
    private final @Nullable DateOrder dateOrder;
    private final @Nullable DecimalMark decimalMark;
    private final @Nullable Charset encoding;
    private final @Nullable Integer stepMinutes;
    private final @Nullable LocalDateTime start;

    private ReadOptions(Builder builder) {
        sheet = builder.sheet;
        timeZone = builder.timeZone;
        fallbackZone = builder.fallbackZone;
        timeStamps = builder.timeStamps;
        dateOrder = builder.dateOrder;
        decimalMark = builder.decimalMark;
        encoding = builder.encoding;
        stepMinutes = builder.stepMinutes;
        start = builder.start;
    }

    /** Starts with no option set. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * The corrections that a model holds for a file.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static ReadOptions of(TableFile table, @Nullable ZoneId siteZone) {
        Builder options =
                builder().sheet(table.getSheet()).fallbackZone(siteZone).stepMinutes(table.getStep());
        try {
            Optional.ofNullable(table.getTimeZone()).map(Times::zone).ifPresent(options::timeZone);
            Optional.ofNullable(table.getStart()).map(Times::dateTime).ifPresent(options::start);
            Optional.ofNullable(table.getEncoding())
                    .map(name -> Charset.forName(name.strip()))
                    .ifPresent(options::encoding);
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new IllegalArgumentException("the zone, start or encoding is not known: " + e.getMessage(), e);
        }
        return options.timeStamps(unlessAuto(table.getTimeStamps(), TimeStamps.class))
                .dateOrder(unlessAuto(table.getDateOrder(), DateOrder.class))
                .decimalMark(unlessAuto(table.getDecimalMark(), DecimalMark.class))
                .build();
    }

    private static <T extends Enum<T>> @Nullable T unlessAuto(Enum<?> choice, Class<T> type) {
        return choice.name().equals("AUTO") ? null : Enum.valueOf(type, choice.name());
    }

    /** The sheet of a workbook, or the file within a zip archive, by name. */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** The zone of the file's times. It overrides what the file states. */
    public Optional<ZoneId> timeZone() {
        return Optional.ofNullable(timeZone);
    }

    /** The zone to assume if neither the file nor {@link #timeZone()} gives one: the site's. */
    public Optional<ZoneId> fallbackZone() {
        return Optional.ofNullable(fallbackZone);
    }

    /** Which point of its interval a time stamp marks, where the format leaves that open. */
    public Optional<TimeStamps> timeStamps() {
        return Optional.ofNullable(timeStamps);
    }

    /** How to read a date such as 01/02/2024. */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    /** How to read a number such as 1,234. */
    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    /** The encoding of a text file that has no byte-order mark. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** The length of a row, for a file without time stamps. Messages call it {@code step}. */
    public Optional<Integer> stepMinutes() {
        return Optional.ofNullable(stepMinutes);
    }

    /** The clock time at which a file without time stamps starts. */
    public Optional<LocalDateTime> start() {
        return Optional.ofNullable(start);
    }

    /** Collects options. Null leaves an option unset. */
    public static final class Builder {
        private @Nullable String sheet;
        private @Nullable ZoneId timeZone;
        private @Nullable ZoneId fallbackZone;
        private @Nullable TimeStamps timeStamps;
        private @Nullable DateOrder dateOrder;
        private @Nullable DecimalMark decimalMark;
        private @Nullable Charset encoding;
        private @Nullable Integer stepMinutes;
        private @Nullable LocalDateTime start;

        private Builder() {}

        /** Sets {@link ReadOptions#sheet()}; blank leaves it unset. */
        public Builder sheet(@Nullable String value) {
            sheet = value == null || value.isBlank() ? null : value.strip();
            return this;
        }

        /** Sets {@link ReadOptions#timeZone()}. */
        public Builder timeZone(@Nullable ZoneId value) {
            timeZone = value;
            return this;
        }

        /** Sets {@link ReadOptions#fallbackZone()}. */
        public Builder fallbackZone(@Nullable ZoneId value) {
            fallbackZone = value;
            return this;
        }

        /** Sets {@link ReadOptions#timeStamps()}. */
        public Builder timeStamps(@Nullable TimeStamps value) {
            timeStamps = value;
            return this;
        }

        /** Sets {@link ReadOptions#dateOrder()}. */
        public Builder dateOrder(@Nullable DateOrder value) {
            dateOrder = value;
            return this;
        }

        /** Sets {@link ReadOptions#decimalMark()}. */
        public Builder decimalMark(@Nullable DecimalMark value) {
            decimalMark = value;
            return this;
        }

        /** Sets {@link ReadOptions#encoding()}. */
        public Builder encoding(@Nullable Charset value) {
            encoding = value;
            return this;
        }

        /** Sets {@link ReadOptions#stepMinutes()}; 0 or less leaves it unset. */
        public Builder stepMinutes(@Nullable Integer value) {
            stepMinutes = value == null || value <= 0 ? null : value;
            return this;
        }

        /** Sets {@link ReadOptions#start()}. */
        public Builder start(@Nullable LocalDateTime value) {
            start = value;
            return this;
        }

        /** Makes the options. */
        public ReadOptions build() {
            return new ReadOptions(this);
        }
    }
}
