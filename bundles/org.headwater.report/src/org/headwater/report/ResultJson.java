package org.headwater.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.headwater.model.Decimals;
import org.headwater.report.files.EarlierResult.Summary;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;

/** Figures and warnings for programs. The shape is frozen. */
public final class ResultJson {
    private ResultJson() {}

    /**
     * {@code {"studies": {"ID": {"figures": {"KEY": {"value": 1.0, "unit": "kWh"}}, "warnings": []}}}}, with one
     * figure a line and a final line break. It is all ASCII, so that no terminal's encoding can spoil it.
     */
    public static String of(List<Result> results) {
        return ofSummaries(results.stream().map(ResultJson::summary).toList());
    }

    static Summary summary(Result result) {
        return new Summary(result.studyId(), result.figures(), result.warnings());
    }

    /** Reads what {@link #of} wrote. That has no labels, so keys stand in for them. */
    static List<Summary> parse(String json) {
        List<Summary> summaries = new ArrayList<>();
        JsonObject studies = JsonParser.parseString(json).getAsJsonObject().getAsJsonObject("studies");
        for (String id : studies.keySet()) {
            JsonObject study = studies.getAsJsonObject(id);
            List<Figure> figures = new ArrayList<>();
            study.getAsJsonObject("figures").asMap().forEach((key, member) -> {
                JsonObject figure = member.getAsJsonObject();
                figures.add(new Figure(
                        key,
                        key,
                        figure.get("value").getAsDouble(),
                        figure.get("unit").getAsString()));
            });
            List<String> warnings = study.getAsJsonArray("warnings").asList().stream()
                    .map(JsonElement::getAsString)
                    .toList();
            summaries.add(new Summary(id, figures, warnings));
        }
        return summaries;
    }

    static String ofSummaries(List<Summary> summaries) {
        List<String> studies = summaries.stream().map(ResultJson::study).toList();
        return "{\n  \"studies\": " + block('{', studies, '}', 1) + "\n}\n";
    }

    private static String study(Summary result) {
        List<String> figures = result.figures().stream().map(ResultJson::figure).toList();
        List<String> warnings =
                result.warnings().stream().map(ResultJson::quote).toList();
        List<String> members =
                List.of("\"figures\": " + block('{', figures, '}', 3), "\"warnings\": " + block('[', warnings, ']', 3));
        return quote(result.studyId()) + ": " + block('{', members, '}', 2);
    }

    private static String figure(Figure figure) {
        String value = Decimals.format(figure.value());
        // Always with a point, so that a typed reader sees the same type whatever the value.
        String real = value.contains(".") ? value : value + ".0";
        return quote(figure.key()) + ": {\"value\": " + real + ", \"unit\": " + quote(figure.unit()) + "}";
    }

    private static String block(char open, List<String> members, char close, int depth) {
        StringBuilder json = new StringBuilder().append(open);
        if (!members.isEmpty()) {
            String margin = "\n" + "  ".repeat(depth);
            json.append(margin).append("  ");
            json.append(String.join("," + margin + "  ", members)).append(margin);
        }
        return json.append(close).toString();
    }

    /** A JSON string, in ASCII. */
    public static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char letter : text.toCharArray()) {
            if (letter == '"' || letter == '\\') {
                json.append('\\').append(letter);
            } else if (letter < ' ' || letter > '~') {
                json.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                json.append(letter);
            }
        }
        return json.append('"').toString();
    }
}
