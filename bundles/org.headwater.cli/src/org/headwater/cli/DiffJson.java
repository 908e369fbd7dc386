package org.headwater.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.headwater.versions.compare.Difference;
import org.headwater.versions.compare.Effect;

/** The output of {@code headwater diff --json}. */
final class DiffJson {
    private DiffJson() {}

    static String of(List<Difference> differences, Map<String, List<Effect>> effects) {
        JsonArray changes = new JsonArray();
        for (Difference difference : differences) {
            JsonObject change = new JsonObject();
            change.addProperty("kind", difference.kind().name().toLowerCase(Locale.ROOT));
            change.addProperty("element", difference.elementId());
            change.addProperty("feature", difference.feature());
            change.addProperty("before", difference.before());
            change.addProperty("after", difference.after());
            change.addProperty("unit", difference.unit());
            change.addProperty("text", difference.sentence());
            changes.add(change);
        }
        JsonObject studies = new JsonObject();
        effects.forEach((id, each) -> {
            JsonObject study = new JsonObject();
            study.add("figures", figures(each));
            studies.add(id, study);
        });
        JsonObject all = new JsonObject();
        all.add("changes", changes);
        all.add("studies", studies);
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .serializeNulls()
                .create()
                .toJson(all);
    }

    private static JsonObject figures(List<Effect> effects) {
        JsonObject figures = new JsonObject();
        for (Effect effect : effects) {
            JsonObject figure = new JsonObject();
            figure.addProperty("before", Double.isNaN(effect.before()) ? null : effect.before());
            figure.addProperty("after", Double.isNaN(effect.after()) ? null : effect.after());
            figure.addProperty("unit", effect.unit());
            figures.add(effect.key(), figure);
        }
        return figures;
    }
}
