package org.headwater.study.result;

import java.util.List;
import org.headwater.study.Timeline;

/** One column of a table. Arrays are shared, not copied: nobody may change them. */
public sealed interface Column {
    /** The heading in CSV files, in lower_snake_case. */
    String key();

    /** The heading for people. */
    String label();

    int size();

    /** Numbers in one unit. NaN is an empty cell. */
    record Numeric(String key, String label, String unit, double[] values) implements Column {
        public Numeric {
            Keys.check(key);
        }

        @Override
        public int size() {
            return values.length;
        }
    }

    /** Text, which may be a user's. */
    record Text(String key, String label, List<String> values) implements Column {
        public Text {
            Keys.check(key);
            values = List.copyOf(values);
        }

        @Override
        public int size() {
            return values.size();
        }
    }

    /** The start of each step of a timeline. */
    record Time(String key, String label, Timeline timeline) implements Column {
        public Time {
            Keys.check(key);
        }

        @Override
        public int size() {
            return timeline.steps();
        }
    }
}
