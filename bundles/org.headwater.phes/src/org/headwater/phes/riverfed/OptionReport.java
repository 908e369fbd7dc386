package org.headwater.phes.riverfed;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.device.Intake;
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
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.terrain.Land;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Sheets;
import org.headwater.study.result.Table;
import org.headwater.terrain.steps.Sites;
import org.headwater.terrain.tasks.Workers;

/** The options, and the best of each location, as tables, a map, a ranking, sheets and schemes. */
final class OptionReport {
    private static final String OPTIONS = "options";
    private static final String LOCATIONS = "locations";

    private final RiverFedSearch search;
    private final Survey survey;
    private final List<Option> options;
    private final List<Option> leaders = new ArrayList<>();
    private final Map<Option, Integer> locations = new IdentityHashMap<>();

    /** Best first, an option joins the first location whose best lake it overlaps, or else starts a new one. */
    OptionReport(RiverFedSearch search, Survey survey, List<Option> options) {
        this.search = search;
        this.survey = survey;
        this.options = options;
        NavigableMap<Integer, Integer> bySite = new TreeMap<>();
        for (Option option : options) {
            int location = nearby(option, bySite)
                    .filter(i -> survey.sites()
                            .overlap(
                                    option.site(),
                                    option.levelM(),
                                    leaders.get(i).site(),
                                    leaders.get(i).levelM()))
                    .min()
                    .orElse(leaders.size());
            if (location == leaders.size()) {
                leaders.add(option);
                bySite.put(option.site(), location);
            }
            locations.put(option, location + 1);
        }
    }

    /** The locations in its catchment and down its river. */
    private IntStream nearby(Option option, NavigableMap<Integer, Integer> bySite) {
        Sites sites = survey.sites();
        Stream<Integer> below = Stream.iterate(sites.parent(option.site()), site -> site >= 0, sites::parent)
                .filter(bySite::containsKey)
                .map(bySite::get);
        return Stream.concat(bySite.subMap(option.site(), sites.end(option.site())).values().stream(), below)
                .mapToInt(Integer::intValue);
    }

    void addTo(Result.Builder result, ExistingLakes existing, List<Source> sources, StudyContext context) {
        result.headline(LOCATIONS, "Locations", leaders.size(), "").headline(OPTIONS, "Options", options.size(), "");
        result.headline(
                "largest_energy",
                "Largest store",
                options.stream().mapToDouble(Option::energyGwh).max().orElse(0),
                "GWh");
        result.headline(
                "total_energy",
                "All locations together",
                leaders.stream().mapToDouble(Option::energyGwh).sum(),
                "GWh");
        result.headline("dam_sites", "Dam sites tried", survey.sites().count(), "");
        Land land = survey.land();
        CoarseCells.warnOfRows(
                land,
                options.stream().filter(option -> option.hasCoarseWall(land)).count(),
                options.size(),
                OPTIONS,
                context);
        Function<Option, Lake> tracer =
                option -> option.trace(land, new Tracer(land, option.rules().section()));
        Table best = add(result, leaders, LOCATIONS, "The best of each location", search.getSheets(), tracer);
        add(result, options, OPTIONS, "All options", 0, tracer);
        if (!leaders.isEmpty()) {
            result.chart(SiteCharts.top(best, "The top 15: stored energy", "energy_gwh"))
                    .chart(SiteCharts.top(best, "The top 15: cost per stored kWh", "cost_per_kwh"));
        }
        List<List<double[]>> outlines = Workers.map(leaders.size(), survey.threads(), () -> {
            Tracer own = new Tracer(land, Sections.of(search));
            return row -> {
                context.progress("Drawing the lakes", 0.95);
                return leaders.get(row).trace(land, own).outline();
            };
        });
        List<Layer> below = new ArrayList<>(survey.excluded());
        below.add(existing.layer());
        List<Layer> above = new ArrayList<>();
        above.add(new Layer.Shapes(
                "sources",
                "River sources",
                Layer.Kind.POINTS,
                "lower",
                "",
                false,
                sources.stream()
                        .filter(source -> !source.lake())
                        .map(source -> new Layer.Shape(0, List.of(land.centre(source.places()[0]))))
                        .toList()));
        above.addAll(layers(options, OPTIONS, "All options: ", false));
        above.add(new Rows<>(outlines)
                .layer(LOCATIONS, "lakes", "Reservoirs", Layer.Kind.AREAS, "water", true, outline -> outline));
        above.addAll(layers(leaders, LOCATIONS, "", true));
        result.map(Maps.of(search, land, below, above, context));
    }

    private Table add(
            Result.Builder result,
            List<Option> rows,
            String key,
            String title,
            int reported,
            Function<Option, Lake> tracer) {
        Table table = table(rows, key, title);
        String noun = key.equals(LOCATIONS) ? "Location " : "Option ";
        result.table(table)
                .sheets(new Sheets(
                        key,
                        reported,
                        row -> sheet(noun + (row + 1), rows.get(row), tracer.apply(rows.get(row)), table, row)));
        result.proposal(new Proposal(
                key,
                SchemeBuilder.LABEL,
                (project, row) -> scheme(project, noun + (row + 1), rows.get(row), tracer.apply(rows.get(row)))));
        return table;
    }

    private Table table(List<Option> rows, String key, String title) {
        Land land = survey.land();
        Function<Option, Source> source = option -> option.supply().source();
        Rows<Option> table = new Rows<>(rows)
                .rank()
                .number("energy_gwh", "Energy", "GWh", Option::energyGwh)
                .number("head_m", "Head", "m", Option::headM)
                .number("volume_gl", "Volume", "GL", option -> option.volumeM3() / 1e6)
                .text("wall_style", "Wall", option -> option.isStraight() ? "straight" : "boundary")
                .number("wall_height_m", "Wall height", "m", Option::wallHeightM)
                .number("wall_length_m", "Wall length", "m", Option::wallLengthM)
                .text("source", "Source", option -> source.apply(option).name())
                .number(
                        "distance_km",
                        "Distance",
                        "km",
                        option -> option.supply().distanceM() / 1000)
                .number(
                        "fill_time_years",
                        "Fill time",
                        "yr",
                        option -> source.apply(option).fillYears(option.volumeM3()))
                .number("cost_per_kwh", "Cost", DollarCostsRule.currency(search) + "/kWh", Option::costPerKwh)
                .number("location", "Location", "", option -> locations.getOrDefault(option, 0))
                .number("reach_id", "Reach", "", option -> option.site() + 1)
                .number("lat", "Latitude", "°", option -> land.degrees(option.dam())[1])
                .number("lon", "Longitude", "°", option -> land.degrees(option.dam())[0])
                .number("elevation_m", "Foot", "m", Option::footM)
                .number("level_m", "Water level", "m", Option::levelM)
                .number("walls", "Walls", "", option -> option.walls().size())
                .number("wall_volume_gl", "Wall rock", "GL", option -> option.rockM3() / 1e6)
                .number("area_ha", "Lake area", "ha", option -> option.areaM2() / 1e4)
                .number("total_volume_gl", "With existing lakes", "GL", OptionReport::totalVolumeGl)
                .text(
                        "existing_lake",
                        "Existing lake",
                        option -> option.existing().stream()
                                .map(ExistingLakes.Existing::name)
                                .collect(Collectors.joining(", ")));
        return withSource(table, source)
                .text("region", "Region", Option::region)
                .text(CoarseCells.COLUMN, CoarseCells.LABEL, option -> option.hasCoarseWall(land) ? "yes" : "no")
                .table(key, title);
    }

    private Rows<Option> withSource(Rows<Option> table, Function<Option, Source> source) {
        Land land = survey.land();
        return table.text(
                        "source_type",
                        "Source type",
                        option -> source.apply(option).lake() ? "lake" : "river")
                .number(
                        "source_lat",
                        "Source latitude",
                        "°",
                        option -> land.degrees(option.supply().place())[1])
                .number(
                        "source_lon",
                        "Source longitude",
                        "°",
                        option -> land.degrees(option.supply().place())[0])
                .number(
                        "source_elevation_m",
                        "Source level",
                        "m",
                        option -> source.apply(option).levelM())
                .number(
                        "source_flow_m3_s",
                        "Source flow",
                        "m3/s",
                        option -> source.apply(option).flowM3PerS())
                .number(
                        "downstream_head_m",
                        "Head of stations below",
                        "m",
                        option -> source.apply(option).downstreamHeadM())
                .text(
                        "source_catchment_cut",
                        "Source catchment cut by the edge",
                        option -> source.apply(option).cut() ? "yes" : "no");
    }

    private List<Layer.Shapes> layers(List<Option> options, String key, String prefix, boolean shown) {
        Land land = survey.land();
        Rows<Option> rows = new Rows<>(options);
        return List.of(
                rows.layer(
                        key,
                        "lines",
                        prefix + (shown ? "Tunnels" : "tunnels"),
                        Layer.Kind.LINES,
                        "tunnel",
                        shown,
                        option ->
                                List.of(land.line(option.dam(), option.supply().place()))),
                rows.layer(
                        key,
                        "walls",
                        prefix + (shown ? "Walls" : "walls"),
                        Layer.Kind.LINES,
                        "wall",
                        shown,
                        option -> option.walls().stream()
                                .map(wall -> land.placed(wall.line()))
                                .toList()),
                rows.layer(
                        key,
                        "dams",
                        prefix + (shown ? "Dam sites" : "dams"),
                        Layer.Kind.POINTS,
                        "wall",
                        false,
                        option -> List.of(land.centre(option.dam()))));
    }

    private static Sheets.Sheet sheet(String title, Option option, Lake lake, Table table, int row) {
        List<Chart> charts = new ArrayList<>(List.of(SiteCharts.profile(
                lake, option.supply().place(), option.supply().source().levelM())));
        charts.addAll(SiteCharts.levelCurves(Map.of("Reservoir", lake)));
        return new Sheets.Sheet(
                title + ", filled from " + option.supply().source().name(),
                SiteCharts.figures(
                        table,
                        row,
                        "energy_gwh",
                        "head_m",
                        "volume_gl",
                        "area_ha",
                        "wall_height_m",
                        "wall_length_m",
                        "walls",
                        "distance_km",
                        "fill_time_years",
                        "source_flow_m3_s",
                        "cost_per_kwh",
                        "lat",
                        "lon"),
                charts);
    }

    private static Element scheme(Project project, String title, Option option, Lake lake) {
        Rules rules = option.rules();
        Source source = option.supply().source();
        double headM = option.supply().localHeadM(option.footM(), option.levelM());
        SchemeBuilder builder = new SchemeBuilder(project, title, rules.costs());
        Promise promise = new Promise(
                option.volumeM3(),
                headM,
                source.downstreamHeadM(),
                rules.efficiency(),
                rules.powerMw(option.volumeM3(), headM),
                option.supply().distanceM(),
                1e6 * option.energyGwh() * option.costPerKwh(),
                source.fillYears(option.volumeM3()));
        return builder.finish(builder.reservoir("upper", "Upper reservoir", lake, 0), intake(builder, option), promise);
    }

    private static Intake intake(SchemeBuilder builder, Option option) {
        Source source = option.supply().source();
        if (source.reserveM3() == 0) {
            return builder.intake(
                    source.name(), source.levelM(), source.flowM3PerS(), source.takenM3PerS() / source.flowM3PerS());
        }
        // A lake may hold all that is needed, and the intake is then sized for the turbine's flow.
        double fillS = Math.max(
                source.fillYears(option.volumeM3()) * Sources.SECONDS_A_YEAR,
                option.rules().generatingHours() * 3600);
        return builder.lakeIntake(source.name(), source.levelM(), option.volumeM3() / fillS);
    }

    private static double totalVolumeGl(Option option) {
        return (option.volumeM3()
                        + option.existing().stream()
                                .mapToDouble(ExistingLakes.Existing::volumeM3)
                                .sum())
                / 1e6;
    }
}
