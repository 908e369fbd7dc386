package org.headwater.ui.forms;

import java.util.List;
import java.util.Optional;
import org.headwater.study.result.Chart;

/** A feature's value as rows of text, and back. */
interface Tabulation {
    List<String> headings();

    /** A name for each row where their number is fixed, such as the months; none where rows come and go. */
    List<String> rowNames();

    List<List<String>> rows();

    /** Empty where the rows hold nothing, or cannot be read. */
    Optional<Chart> chart(List<List<String>> rows);

    /**
     * The change that would give the feature these rows.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    Runnable change(List<List<String>> rows);

    static String heading(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    static boolean isBlank(List<String> row) {
        return row.stream().allMatch(String::isBlank);
    }
}
