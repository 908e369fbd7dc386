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
import org.headwater.gis.raster.Frame;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.device.Reservoir;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.phes.findings.Maps;
import org.headwater.phes.findings.SchemeBuilder;
import org.headwater.phes.findings.SiteCharts;
import org.headwater.phes.findings.Survey;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Sheets;
import org.headwater.study.result.Table;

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
        currency = Elements.project(search).getCurrency();
    }

    /** What it leaves in the result refers to neither the model nor the site tables. */
    void addTo(Result.Builder result) {
        Table table = table();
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
        result.table(table)
                .table(bySize())
                .map(Maps.of(search, survey.drainage(), survey.exclusions().layers(), layers()));
        if (!pairs.isEmpty()) {
            result.chart(SiteCharts.top(table, "The top 15: stored energy", "energy_gwh"))
                    .chart(SiteCharts.top(table, "The top 15: cost per stored kWh", "total_cost_per_kwh"));
        }
        result.sheets(new Sheets(TABLE, search.getSheets(), row -> sheet(found.get(row), table, row)));
        result.proposal(
                new Proposal(TABLE, SchemeBuilder.LABEL, (project, row) -> scheme(project, found.get(row), row)));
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
                .table(TABLE, "Pairs");
    }

    private void addLake(Rows<Pair> rows, String key, String label, Function<Pair, Lake> lake) {
        Frame frame = survey.terrain().frame();
        rows.number(
                        key + "_lat",
                        label + " latitude",
                        "°",
                        pair -> frame.degrees(lake.apply(pair).damCell())[1])
                .number(
                        key + "_lon",
                        label + " longitude",
                        "°",
                        pair -> frame.degrees(lake.apply(pair).damCell())[0])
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
                        pair -> pair.size().waterM3(lake.apply(pair)) / 1e6)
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
                        pair -> survey.drainage().isCut(lake.apply(pair).damCell()) ? "yes" : "no");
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

    private List<Layer.Shapes> layers() {
        Rows<Pair> rows = new Rows<>(pairs);
        return List.of(
                rows.layer(
                        TABLE,
                        "lower",
                        "Lower reservoirs",
                        Layer.Kind.AREAS,
                        "lower",
                        true,
                        pair -> pair.lower().outline()),
                rows.layer(
                        TABLE,
                        "upper",
                        "Upper reservoirs",
                        Layer.Kind.AREAS,
                        "water",
                        true,
                        pair -> pair.upper().outline()),
                rows.layer(
                        TABLE,
                        "lines",
                        "Tunnels",
                        Layer.Kind.LINES,
                        "tunnel",
                        true,
                        pair -> List.of(pair.upper().terrain().placed(Arrays.copyOfRange(pair.gap(), 1, 5)))),
                rows.layer(
                        TABLE,
                        "walls",
                        "Walls",
                        Layer.Kind.LINES,
                        "wall",
                        false,
                        pair -> Stream.of(pair.upper(), pair.lower())
                                .flatMap(lake -> lake.wallLines().stream())
                                .toList()),
                rows.layer(
                        TABLE,
                        "dams",
                        "Dam sites",
                        Layer.Kind.POINTS,
                        "wall",
                        false,
                        pair -> Stream.of(pair.upper(), pair.lower())
                                .map(lake -> lake.terrain().centre(lake.damCell()))
                                .toList()));
    }

    private static Sheets.Sheet sheet(Pair pair, Table table, int row) {
        Map<String, Lake> lakes = new LinkedHashMap<>();
        lakes.put("Upper", pair.upper());
        lakes.put("Lower", pair.lower());
        List<Chart> charts = new ArrayList<>(List.of(SiteCharts.profile(
                pair.upper(), pair.lower().damCell(), pair.lower().levelM())));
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

    private static Element scheme(Project project, Pair pair, int row) {
        Size size = pair.size();
        SchemeBuilder builder = new SchemeBuilder(project, title(pair, row), size.costs());
        Reservoir upper = builder.reservoir(
                "upper",
                "Upper reservoir",
                pair.upper(),
                size.excavatedShare() * pair.upper().rockM3(),
                size.usableShare());
        Reservoir lower = builder.reservoir(
                "lower",
                "Lower reservoir",
                pair.lower(),
                size.excavatedShare() * pair.lower().rockM3(),
                size.usableShare());
        return builder.finish(upper, lower, size.powerMw(), pair.headM(), pair.separationM(), size.efficiency());
    }

    private static String title(Pair pair, int row) {
        return "Pair " + (row + 1) + ", " + Decimals.format(pair.size().energyGwh()) + " GWh";
    }

    private static String grade(int grade) {
        return Character.toString('A' + grade);
    }
}
