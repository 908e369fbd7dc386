package org.headwater.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was read from one file: a time series or a plain table, with all that was found and assumed. Immutable. */
public final class DataSet {
    private final Path file;
    private final String format;
    private final @Nullable Location location;
    private final @Nullable TimeAxis time;
    private final List<DataColumn> columns;
    private final List<String> notes;
    private final List<String> warnings;
    private final int rowCount;

    private DataSet(Builder builder) {
        file = builder.file;
        format = builder.format;
        location = builder.location;
        time = builder.time;
        columns = List.copyOf(builder.columns);
        notes = List.copyOf(builder.notes);
        warnings = List.copyOf(builder.warnings);
        rowCount = time != null
                ? time.size()
                : columns.stream().mapToInt(DataColumn::size).max().orElse(0);
        for (DataColumn column : columns) {
            if (column.size() != rowCount) {
                throw new IllegalArgumentException(
                        "Column " + column.name() + " has " + column.size() + " rows, not " + rowCount);
            }
        }
    }

    /** Starts a data set, given its file and the name of its format. */
    public static Builder builder(Path file, String format) {
        return new Builder(file, format);
    }

    /** A builder that starts with this content. */
    public Builder toBuilder() {
        Builder copy = new Builder(file, format);
        copy.location = location;
        copy.time = time;
        copy.columns.addAll(columns);
        copy.notes.addAll(notes);
        copy.warnings.addAll(warnings);
        return copy;
    }

    /** The file it was read from. */
    public Path file() {
        return file;
    }

    /** The name of the format. */
    public String format() {
        return format;
    }

    /** The place, if the file gives one. */
    public Optional<Location> location() {
        return Optional.ofNullable(location);
    }

    /** The interval of each row; empty for a plain table. */
    public Optional<TimeAxis> time() {
        return Optional.ofNullable(time);
    }

    /** The length of every column. */
    public int rowCount() {
        return rowCount;
    }

    /** The columns in the file's order, without those that make up the time axis. */
    public List<DataColumn> columns() {
        return columns;
    }

    /** Everything that was found and assumed, one sentence each. */
    public List<String> notes() {
        return notes;
    }

    /** What the user should act on, one sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /** Collects the parts of a data set. */
    public static final class Builder {
        private final Path file;
        private final String format;
        private final List<DataColumn> columns = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private @Nullable Location location;
        private @Nullable TimeAxis time;

        private Builder(Path file, String format) {
            this.file = file;
            this.format = format;
        }

        /** Sets the place. */
        public Builder location(Location value) {
            location = value;
            return this;
        }

        /** Makes it a time series. */
        public Builder time(TimeAxis value) {
            time = value;
            return this;
        }

        /** Adds a column. */
        public Builder column(DataColumn value) {
            columns.add(value);
            return this;
        }

        /** Adds something that was found or assumed. */
        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        /** Adds something the user should act on. */
        public Builder warning(String sentence) {
            warnings.add(sentence);
            return this;
        }

        /**
         * Makes the data set.
         *
         * @throws IllegalArgumentException if the columns and the time axis differ in length
         */
        public DataSet build() {
            return new DataSet(this);
        }
    }
}
