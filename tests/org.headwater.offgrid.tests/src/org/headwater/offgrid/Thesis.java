package org.headwater.offgrid;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.testing.Checkout;

/** The printed tables of Weiss (1992), read from its text beside the reference data. */
final class Thesis {
    private Thesis() {}

    /** The text from a table's heading up to the next. */
    static String table(String name) throws IOException {
        Matcher found = Pattern.compile("(?sm)^Table " + Pattern.quote(name) + "(?:$|:| [A-Z]).*?(?=^Table |^#|\\z)")
                .matcher(Files.readString(Checkout.sharedData("../sources/weiss-1992.txt")));
        assertTrue(found.find(), name);
        return found.group();
    }

    /** The numbers of each line that starts in this way and has at least so many. */
    static List<double[]> rows(String table, String start, int least) {
        return table.lines()
                .filter(line -> line.matches(start + ".*"))
                .map(line -> Arrays.stream(line.split("\t"))
                        .filter(cell -> cell.matches("-?[\\d.]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .filter(row -> row.length >= least)
                .toList();
    }

    static double after(String table, String label) {
        Matcher found = Pattern.compile(label + "\\s*=?\\s*(-?[\\d.]+)").matcher(table);
        assertTrue(found.find(), label + " in " + table);
        return Double.parseDouble(found.group(1));
    }
}
