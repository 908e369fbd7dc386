package org.headwater.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.jspecify.annotations.Nullable;

/** What was found in a file, gathered once and printed for people or for programs. */
final class Description {
    private final JsonObject json = new JsonObject();
    private final JsonArray columns = new JsonArray();
    private final List<List<String>> facts = new ArrayList<>();
    private final List<List<String>> table =
            new ArrayList<>(List.of(List.of("Column", "Unit", "Minimum", "Mean", "Maximum", "Gaps", "Read as")));
    private final List<String> notes;
    private final List<String> warnings;

    Description(Path file, String format, List<String> notes, List<String> warnings) {
        this.notes = notes;
        this.warnings = warnings;
        fact("File", file.toString())
                .put("file", file.toString())
                .fact("Format", format)
                .put("format", format);
    }

    Description fact(String label, String text) {
        facts.add(List.of(label, text));
        return this;
    }

    /** NaN becomes null. */
    Description put(String key, @Nullable Object value) {
        json.add(key, element(value));
        return this;
    }

    /** @param range minimum, mean and maximum; NaN where there are no numbers */
    JsonObject column(String name, String unit, String meaning, long missing, double... range) {
        JsonObject column = new JsonObject();
        column.addProperty("name", name);
        column.addProperty("unit", unit);
        List<String> keys = List.of("minimum", "mean", "maximum");
        IntStream.range(0, 3).forEach(i -> column.add(keys.get(i), element(range[i])));
        column.addProperty("missing", missing);
        columns.add(column);
        table.add(List.of(
                name, unit, number(range[0]), number(range[1]), number(range[2]), Long.toString(missing), meaning));
        return column;
    }

    static JsonElement element(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
        }
        return value == null
                ? JsonNull.INSTANCE
                : value instanceof Boolean truth ? new JsonPrimitive(truth) : new JsonPrimitive(value.toString());
    }

    static String number(double value) {
        return Double.isFinite(value)
                ? Decimals.format(
                        new BigDecimal(value).round(new MathContext(7)).doubleValue())
                : "";
    }

    String json() {
        json.add("columns", columns);
        json.add("notes", array(notes));
        json.add("warnings", array(warnings));
        return new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(json);
    }

    private static JsonArray array(List<String> sentences) {
        JsonArray array = new JsonArray();
        sentences.forEach(array::add);
        return array;
    }

    void print(PrintWriter out) {
        Terminal.table(out, "ll", facts);
        if (!columns.isEmpty()) {
            out.println();
            Terminal.table(out, "llrrrrl", table);
        }
        if (!notes.isEmpty() || !warnings.isEmpty()) {
            out.println();
        }
        notes.forEach(note -> out.println("  " + Terminal.plain(note)));
        warnings.forEach(warning -> out.println("  Warning: " + Terminal.plain(warning)));
    }
}
