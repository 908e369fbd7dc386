package org.headwater.study.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that one run of a study found, and what it was computed from. It holds no part of the model. */
public final class Result {
    private final String studyId;
    private final String title;
    private final String description;
    private final List<Figure> figures;
    private final List<Figure> headlines;
    private final List<Table> tables;
    private final List<Chart> charts;
    private final @Nullable MapView map;
    private final List<Sheets> sheets;
    private final List<Proposal> proposals;
    private final List<String> warnings;
    private final List<String> notes;
    private final List<Input> inputs;
    private final List<Setting> settings;

    private Result(Builder builder) {
        studyId = builder.studyId;
        title = builder.title;
        description = builder.description;
        figures = List.copyOf(builder.figures.values());
        headlines = List.copyOf(builder.headlines);
        tables = List.copyOf(builder.tables.values());
        charts = List.copyOf(builder.charts.values());
        map = builder.map;
        sheets = List.copyOf(builder.sheets);
        proposals = List.copyOf(builder.proposals);
        warnings = List.copyOf(builder.warnings);
        notes = List.copyOf(builder.notes);
        inputs = List.copyOf(builder.inputs);
        settings = List.copyOf(builder.settings);
    }

    public static Builder builder(String studyId, String title) {
        return new Builder(studyId, title);
    }

    public String studyId() {
        return studyId;
    }

    public String title() {
        return title;
    }

    /** The user's description of the study; may be empty. */
    public String description() {
        return description;
    }

    /** Every figure, the headlines among them. */
    public List<Figure> figures() {
        return figures;
    }

    /** The few figures to show first. */
    public List<Figure> headlines() {
        return headlines;
    }

    public Optional<Figure> figure(String key) {
        return figures.stream().filter(figure -> figure.key().equals(key)).findFirst();
    }

    public List<Table> tables() {
        return tables;
    }

    public Optional<Table> table(String key) {
        return tables.stream().filter(table -> table.key().equals(key)).findFirst();
    }

    public List<Chart> charts() {
        return charts;
    }

    public Optional<MapView> map() {
        return Optional.ofNullable(map);
    }

    public Optional<Sheets> sheets(String tableKey) {
        return sheets.stream().filter(each -> each.tableKey().equals(tableKey)).findFirst();
    }

    /** What the rows of its tables can become in the model. */
    public List<Proposal> proposals() {
        return proposals;
    }

    /** What the user should act on. */
    public List<String> warnings() {
        return warnings;
    }

    /** What was found in the data, and what was assumed. */
    public List<String> notes() {
        return notes;
    }

    public List<Input> inputs() {
        return inputs;
    }

    public List<Setting> settings() {
        return settings;
    }

    /** Collects a result in the order that it will be shown. A repeated key is refused. Not thread-safe. */
    public static final class Builder {
        private final String studyId;
        private final String title;
        private String description = "";
        private final Map<String, Figure> figures = new LinkedHashMap<>();
        private final List<Figure> headlines = new ArrayList<>();
        private final Map<String, Table> tables = new LinkedHashMap<>();
        private final Map<String, Chart> charts = new LinkedHashMap<>();
        private @Nullable MapView map;
        private final List<Sheets> sheets = new ArrayList<>();
        private final List<Proposal> proposals = new ArrayList<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private final Set<String> notes = new LinkedHashSet<>();
        private final Set<Input> inputs = new LinkedHashSet<>();
        private final List<Setting> settings = new ArrayList<>();

        private Builder(String studyId, String title) {
            this.studyId = studyId;
            this.title = title;
        }

        public Builder description(String text) {
            description = text;
            return this;
        }

        public Builder figure(String key, String label, double value, String unit) {
            addOnce(figures, key, new Figure(key, label, value, unit));
            return this;
        }

        /** Adds a figure that is also one of the few shown first. */
        public Builder headline(String key, String label, double value, String unit) {
            headlines.add(addOnce(figures, key, new Figure(key, label, value, unit)));
            return this;
        }

        /** Adds a figure that is a headline only in some results. */
        public Builder figure(String key, String label, double value, String unit, boolean headline) {
            return headline ? headline(key, label, value, unit) : figure(key, label, value, unit);
        }

        public Builder table(Table table) {
            addOnce(tables, table.key(), table);
            return this;
        }

        public Builder chart(Chart chart) {
            addOnce(charts, chart.key(), chart);
            return this;
        }

        public Builder map(MapView view) {
            map = view;
            return this;
        }

        public Builder sheets(Sheets more) {
            sheets.add(more);
            return this;
        }

        public Builder proposal(Proposal proposal) {
            proposals.add(proposal);
            return this;
        }

        public Builder warnings(Collection<String> more) {
            warnings.addAll(more);
            return this;
        }

        public Builder notes(Collection<String> more) {
            notes.addAll(more);
            return this;
        }

        public Builder inputs(Collection<Input> more) {
            inputs.addAll(more);
            return this;
        }

        public Builder settings(Collection<Setting> more) {
            settings.addAll(more);
            return this;
        }

        public Result build() {
            return new Result(this);
        }

        private static <T> T addOnce(Map<String, T> items, String key, T item) {
            if (items.putIfAbsent(key, item) != null) {
                throw new IllegalArgumentException("The key " + key + " is used twice");
            }
            return item;
        }
    }
}
