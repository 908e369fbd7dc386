package org.headwater.phes.closedloop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.Decimals;
import org.headwater.model.device.Reservoir;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.phes.findings.CoarseCells;
import org.headwater.phes.findings.DollarCostsRule;
import org.headwater.phes.findings.Maps;
import org.headwater.phes.findings.Promise;
import org.headwater.phes.findings.SchemeBuilder;
import org.headwater.phes.findings.SiteCharts;
import org.headwater.phes.findings.Survey;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.lakes.Sections;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.phes.terrain.Land;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Sheets;
import org.headwater.study.result.Table;
import org.headwater.terrain.steps.Walls;
import org.headwater.terrain.tasks.Workers;

/** The pairs as a table, a map, a ranking, sheets and schemes. */
final class PairReport {
    private static final String TABLE = "pairs";

    private final ClosedLoopSearch search;
    private final Survey survey;
    private final List<Pair> pairs;
    private final String currency;

    PairReport(ClosedLoopSearch search, Survey survey, List<Pair> pairs) {
        this.search = search;
        this.survey = survey;
        this.pairs = pairs;
        currency = DollarCostsRule.currency(search);
    }

    /** What it leaves in the result refers to neither the model nor the site tables. */
    void addTo(Result.Builder result, StudyContext context) {
        Table table = table();
        Land land = survey.land();
        Walls section = Sections.of(search);
        List<Pair> found = pairs;
        result.headline("pairs", "Pairs, of all sizes", pairs.size(), "");
        result.headline(
                "class_a_pairs",
                "Class A",
                pairs.stream().filter(pair -> pair.grade() == 0).count(),
                "");
        result.headline(
                "class_b_pairs",
                "Class B",
                pairs.stream().filter(pair -> pair.grade() == 1).count(),
                "");
        result.headline(
                "largest_energy",
                "Largest store",
                pairs.stream()
                        .mapToDouble(pair -> pair.size().energyGwh())
                        .max()
                        .orElse(0),
                "GWh");
        result.headline("dam_sites", "Dam sites tried", survey.sites().count(), "");
        CoarseCells.warnOfRows(land, pairs.stream().filter(this::hasCoarseWall).count(), pairs.size(), TABLE, context);
        result.table(table).table(bySize()).map(Maps.of(search, land, survey.excluded(), layers(context), context));
        if (!pairs.isEmpty()) {
            result.chart(SiteCharts.top(table, "The top 15: stored energy", "energy_gwh"))
                    .chart(SiteCharts.top(table, "The top 15: cost per stored kWh", "total_cost_per_kwh"));
        }
        result.sheets(new Sheets(
                TABLE, search.getSheets(), row -> sheet(found.get(row), new Tracer(land, section), table, row)));
        result.proposal(new Proposal(
                TABLE,
                SchemeBuilder.LABEL,
                (project, row) -> scheme(project, found.get(row), new Tracer(land, section), row)));
    }

    private Table table() {
        Rows<Pair> rows = new Rows<>(pairs)
                .rank()
                .number("energy_gwh", "Energy", "GWh", pair -> pair.size().energyGwh())
                .number("hours", "Hours", "h", pair -> pair.size().hours())
                .text("class", "Class", pair -> grade(pair.grade()))
                .number("figure_of_merit", "Figure of merit", currency + "/kW", Pair::figureOfMerit)
                .number("head_m", "Head", "m", Pair::headM)
                .number("separation_km", "Separation", "km", pair -> pair.separationM() / 1000)
                .number("volume_gl", "Water", "GL", pair -> pair.waterM3() / 1e6)
                .number("water_to_rock", "Water to rock", "", Pair::waterToRock)
                .number(
                        "total_cost_per_kwh",
                        "Total cost",
                        currency + "/kWh",
                        pair -> pair.figureOfMerit() / pair.size().hours());
        addLake(rows, "upper", "Upper", Pair::upper);
        addLake(rows, "lower", "Lower", Pair::lower);
        return rows.number("power_mw", "Power", "MW", pair -> pair.size().powerMw())
                .number("cost_per_kw", "Plant cost", currency + "/kW", Pair::costPerKw)
                .number("cost_per_kwh", "Wall cost", currency + "/kWh", Pair::costPerKwh)
                .text(CoarseCells.COLUMN, CoarseCells.LABEL, pair -> hasCoarseWall(pair) ? "yes" : "no")
                .table(TABLE, "Pairs");
    }

    private boolean hasCoarseWall(Pair pair) {
        return Stream.of(pair.upper(), pair.lower())
                .anyMatch(pond -> CoarseCells.under(survey.land(), pond.dam(), pond.wallLengthM()));
    }

    private void addLake(Rows<Pair> rows, String key, String label, Function<Pair, Pair.Pond> lake) {
        Land land = survey.land();
        rows.number(
                        key + "_lat",
                        label + " latitude",
                        "°",
                        pair -> land.degrees(lake.apply(pair).dam())[1])
                .number(
                        key + "_lon",
                        label + " longitude",
                        "°",
                        pair -> land.degrees(lake.apply(pair).dam())[0])
                .number(
                        key + "_elevation_m",
                        label + " foot",
                        "m",
                        pair -> lake.apply(pair).footM())
                .number(
                        key + "_area_ha",
                        label + " area",
                        "ha",
                        pair -> lake.apply(pair).areaM2() / 1e4)
                .number(
                        key + "_volume_gl",
                        label + " water",
                        "GL",
                        pair -> lake.apply(pair).waterM3() / 1e6)
                .number(
                        key + "_dam_height_m",
                        label + " wall height",
                        "m",
                        pair -> lake.apply(pair).levelM() - lake.apply(pair).footM())
                .number(
                        key + "_dam_length_m",
                        label + " wall length",
                        "m",
                        pair -> lake.apply(pair).wallLengthM())
                .number(
                        key + "_dam_volume_gl",
                        label + " wall rock",
                        "GL",
                        pair -> lake.apply(pair).rockM3() / 1e6)
                .text(
                        key + "_catchment_cut",
                        label + " catchment cut by the edge",
                        pair -> land.isCut(lake.apply(pair).dam()) ? "yes" : "no");
    }

    private Table bySize() {
        Rows<Size> rows = new Rows<>(Size.of(search))
                .number("energy_gwh", "Energy", "GWh", Size::energyGwh)
                .number("hours", "Hours", "h", Size::hours);
        IntStream.range(0, search.getClassLimits().size())
                .forEach(grade -> rows.number(
                        "class_" + grade(grade).toLowerCase(Locale.ROOT),
                        "Class " + grade(grade),
                        "",
                        size -> pairs.stream()
                                .filter(pair -> pair.size().energyGwh() == size.energyGwh() && pair.grade() == grade)
                                .count()));
        return rows.table("sizes", "Pairs by size and class");
    }

    private record Drawn(Pair pair, List<double[]> upper, List<double[]> lower, List<double[]> walls) {}

    private List<Layer.Shapes> layers(StudyContext context) {
        Land land = survey.land();
        Walls section = Sections.of(search);
        Rows<Drawn> rows = new Rows<>(Workers.map(pairs.size(), survey.threads(), () -> {
            Tracer tracer = new Tracer(land, section);
            return row -> {
                context.progress("Drawing the lakes", 0.95);
                Lake upper = pairs.get(row).upper().trace(tracer);
                Lake lower = pairs.get(row).lower().trace(tracer);
                return new Drawn(
                        pairs.get(row),
                        upper.outline(),
                        lower.outline(),
                        Stream.concat(upper.wallLines().stream(), lower.wallLines().stream())
                                .toList());
            };
        }));
        return List.of(
                rows.layer(TABLE, "lower", "Lower reservoirs", Layer.Kind.AREAS, "lower", true, Drawn::lower),
                rows.layer(TABLE, "upper", "Upper reservoirs", Layer.Kind.AREAS, "water", true, Drawn::upper),
                rows.layer(
                        TABLE,
                        "lines",
                        "Tunnels",
                        Layer.Kind.LINES,
                        "tunnel",
                        true,
                        drawn -> List.of(
                                land.placed(Arrays.copyOfRange(drawn.pair().gap(), 1, 5)))),
                rows.layer(TABLE, "walls", "Walls", Layer.Kind.LINES, "wall", false, Drawn::walls),
                rows.layer(
                        TABLE,
                        "dams",
                        "Dam sites",
                        Layer.Kind.POINTS,
                        "wall",
                        false,
                        drawn -> List.of(
                                land.centre(drawn.pair().upper().dam()),
                                land.centre(drawn.pair().lower().dam()))));
    }

    private static Sheets.Sheet sheet(Pair pair, Tracer tracer, Table table, int row) {
        Lake upper = pair.upper().trace(tracer);
        Map<String, Lake> lakes = new LinkedHashMap<>();
        lakes.put("Upper", upper);
        lakes.put("Lower", pair.lower().trace(tracer));
        List<Chart> charts = new ArrayList<>(List.of(
                SiteCharts.profile(upper, pair.lower().dam(), pair.lower().levelM())));
        charts.addAll(SiteCharts.levelCurves(lakes));
        return new Sheets.Sheet(
                title(pair, row) + ", class " + grade(pair.grade()),
                SiteCharts.figures(
                        table,
                        row,
                        "head_m",
                        "separation_km",
                        "volume_gl",
                        "water_to_rock",
                        "power_mw",
                        "total_cost_per_kwh",
                        "upper_lat",
                        "upper_lon",
                        "upper_area_ha",
                        "upper_dam_height_m",
                        "upper_dam_length_m",
                        "lower_lat",
                        "lower_lon",
                        "lower_area_ha",
                        "lower_dam_height_m",
                        "lower_dam_length_m"),
                charts);
    }

    private static Element scheme(Project project, Pair pair, Tracer tracer, int row) {
        Size size = pair.size();
        SchemeBuilder builder = new SchemeBuilder(project, title(pair, row), size.costs());
        Reservoir upper = builder.reservoir(
                "upper",
                "Upper reservoir",
                pair.upper().trace(tracer),
                size.excavatedShare() * pair.upper().rockM3());
        Reservoir lower = builder.reservoir(
                "lower",
                "Lower reservoir",
                pair.lower().trace(tracer),
                size.excavatedShare() * pair.lower().rockM3());
        Promise promise = new Promise(
                size.usableShare() * size.neededM3(pair.headM()),
                pair.headM(),
                0,
                size.efficiency(),
                size.powerMw(),
                pair.separationM(),
                1000 * size.powerMw() * pair.figureOfMerit(),
                Double.NaN);
        builder.closeLoop(upper, lower, size.usableShare(), promise);
        return builder.finish(upper, lower, promise);
    }

    private static String title(Pair pair, int row) {
        return "Pair " + (row + 1) + ", " + Decimals.format(pair.size().energyGwh()) + " GWh";
    }

    private static String grade(int grade) {
        return Character.toString('A' + grade);
    }
}
