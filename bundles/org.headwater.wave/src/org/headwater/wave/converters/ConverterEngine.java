package org.headwater.wave.converters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.physics.Waves;
import org.headwater.series.SeriesFiles;
import org.headwater.siting.ranking.Weights;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Column;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Sheets;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;
import org.headwater.wave.model.wave.ConverterSelection;
import org.headwater.wave.model.wave.Sea;
import org.headwater.wave.model.wave.WaveConverter;
import org.headwater.wave.model.wave.WavePackage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Works out every suitable converter at every site, and ranks the pairs. */
@Component
public final class ConverterEngine implements Engine {
    private static final List<String> MEASURES =
            List.of("Output", "Capture width ratio", "Capacity factor", "Cost of energy");
    private static final List<ToDoubleFunction<Farm>> MERITS = List.of(
            Farm::unitKw,
            Farm::captureWidthRatio,
            Farm::capacityFactor,
            farm -> farm.yearlyKwh() > 0 ? 1 / farm.costPerKwh() : 0);

    private final SeriesFiles files;

    @Activate
    public ConverterEngine(@Reference SeriesFiles files) {
        this.files = files;
    }

    @Override
    public EClass studyType() {
        return WavePackage.Literals.CONVERTER_SELECTION;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        ConverterSelection selection = (ConverterSelection) study;
        if (selection.getWeights().size() != MEASURES.size()) {
            throw Elements.fault(
                    study, "it needs four weights: of output, capture width ratio, capacity factor and cost");
        }
        Weights weights = Weights.of(study, selection.getWeights().toArray(), selection.getJudgements());
        Screening screening = Screening.of(selection, context);
        List<Climate> climates = new ArrayList<>();
        List<Farm> farms = new ArrayList<>();
        for (Sea sea : selection.getSeas()) {
            context.progress(
                    "Reading " + Elements.label(sea),
                    (double) climates.size() / selection.getSeas().size());
            Climate climate = Climate.of(sea, selection.getConventions(), files, context);
            if (selection.getMooringPrice() > 0 && Double.isInfinite(climate.depthM())) {
                throw Elements.fault(sea, "moorings are priced by the depth, which it lacks");
            }
            for (WaveConverter converter : screening.converters()) {
                context.progress(
                        Elements.label(converter),
                        (double) climates.size() / selection.getSeas().size());
                if (Response.isKnown(converter)
                        && screening.refusal(converter, climate).isEmpty()) {
                    farms.add(Farm.of(
                            selection, climate, Response.of(converter, selection.getConventions(), context), context));
                }
            }
            climates.add(climate);
        }
        if (farms.isEmpty()) {
            context.warn(
                    "No converter that suits a site has a power matrix. The screening table shows why, and whom to ask.");
        } else {
            rank(farms, weights, Elements.project(study).getCurrency(), context, result);
        }
        screening.report(climates, result);
    }

    /** Each merit counts as its share of the total over all pairs. One that any pair lacks is left out for all. */
    private static void rank(
            List<Farm> farms, Weights weights, String currency, StudyContext context, Result.Builder result) {
        double[] totals = MERITS.stream()
                .mapToDouble(merit -> farms.stream().mapToDouble(merit).sum())
                .toArray();
        int[] known = IntStream.range(0, totals.length)
                .filter(i -> Double.isFinite(totals[i]) && totals[i] > 0)
                .toArray();
        double weight =
                Arrays.stream(known).mapToDouble(i -> weights.values()[i]).sum();
        IntStream.range(0, totals.length)
                .filter(i -> farms.size() > 1 && !Double.isFinite(totals[i]) && weights.values()[i] > 0)
                .forEach(i -> context.warn(
                        MEASURES.get(i) + " is left out of the ranking, as some converter lacks a width or a cost."));
        ToDoubleBiFunction<Farm, Integer> part = (farm, i) ->
                weight > 0 ? weights.values()[i] / weight * MERITS.get(i).applyAsDouble(farm) / totals[i] : 0;
        ToDoubleFunction<Farm> score = farm -> Arrays.stream(known)
                .mapToDouble(i -> part.applyAsDouble(farm, i))
                .sum();
        List<Farm> ranked = farms.stream()
                .sorted(Comparator.comparingDouble(score).reversed())
                .toList();
        pairs(ranked, score, currency, context, result);
        List<Farm> first = ranked.stream().limit(15).toList();
        if (first.size() > 1) {
            result.chart(new Chart.Sideways(
                    "scores",
                    "Score of each converter at each site",
                    "",
                    0,
                    first.stream().map(Farm::name).toList(),
                    Arrays.stream(known)
                            .mapToObj(i -> Trace.stacked(
                                    MEASURES.get(i),
                                    "",
                                    first.stream()
                                            .mapToDouble(farm -> part.applyAsDouble(farm, i))
                                            .toArray()))
                            .toList()));
        }
        result.chart(powerMatrix(ranked.get(0)))
                .sheets(new Sheets(
                        "pairs",
                        0,
                        row -> new Sheets.Sheet(
                                ranked.get(row).name(), List.of(), List.of(powerMatrix(ranked.get(row))))));
        weights.report(MEASURES, context, result);
    }

    private static void pairs(
            List<Farm> ranked,
            ToDoubleFunction<Farm> score,
            String currency,
            StudyContext context,
            Result.Builder result) {
        Rows<Farm> rows = new Rows<>(ranked)
                .rank()
                .text(
                        "converter",
                        "Converter",
                        farm -> Elements.label(farm.response().converter()))
                .text("site", "Site", farm -> Elements.label(farm.climate().sea()))
                .number("score", "Score", "", score)
                .number("annual_energy", "Energy a year", "kWh", Farm::yearlyKwh)
                .number("capacity_factor", "Capacity factor", "fraction", Farm::capacityFactor)
                .number("cost_per_kwh", "Cost of energy", currency + "/kWh", Farm::costPerKwh)
                .number("mean_output", "Mean output of a unit", "kW", Farm::unitKw)
                .number("capture_width", "Capture width", "m", Farm::captureWidthM)
                .number("capture_width_ratio", "Capture width ratio", "", Farm::captureWidthRatio)
                .number("mean_power", "Wave power", "kW/m", Farm::waveKwPerM)
                .number("extreme_time_share", "Time in seas too high", "fraction", farm -> farm.extremeShare(false))
                .number("extreme_power_share", "Energy in seas too high", "fraction", farm -> farm.extremeShare(true))
                .number("capital_cost", "Investment", currency, Farm::capital)
                .number("footprint", "Footprint", "km²", Farm::footprintKm2);
        if (ranked.get(0).study().getEnergyPrice() != null) {
            rows.number(
                            "net_present_value",
                            "Net present value",
                            currency,
                            farm -> farm.presentValue(farm.study().getDiscountRate()))
                    .number("rate_of_return", "Rate of return", "fraction", Farm::rateOfReturn)
                    .number("payback", "Payback", "yr", Farm::paybackYears);
        }
        Table table = rows.table("pairs", "Converters at sites, best first");
        for (Column column : table.columns().subList(4, table.columns().size())) {
            Column.Numeric numbers = (Column.Numeric) column;
            if (Double.isFinite(numbers.values()[0])) {
                result.figure(
                        column.key(),
                        column.label(),
                        numbers.values()[0],
                        numbers.unit(),
                        table.columns().indexOf(column) < 9);
            }
        }
        context.note("The figures are those of the best pair: " + ranked.get(0).name() + ".");
        result.table(table)
                .proposal(new Proposal(
                        "pairs",
                        "Add generator",
                        (project, row) -> ranked.get(row).addTo(project)));
    }

    private static Chart powerMatrix(Farm farm) {
        Chart.Bins periods = new Chart.Bins("Energy period", "s", 1, 20);
        Chart.Bins heights = new Chart.Bins("Height", "m", 0.5, (int)
                Math.min(32, Math.ceil(2 * farm.response().topM())));
        return new Chart.Matrix(
                "power_matrix",
                "Output of " + Elements.label(farm.response().converter()),
                "kW",
                periods,
                heights,
                IntStream.range(0, periods.count() * heights.count())
                        .mapToDouble(bin -> {
                            double heightM = (bin / periods.count() + 0.5) / 2;
                            double periodS = bin % periods.count() + 0.5;
                            return farm.response()
                                    .powerKw(
                                            heightM,
                                            periodS,
                                            Waves.SEA.powerKwPerM(
                                                    heightM,
                                                    periodS,
                                                    farm.climate().depthM()));
                        })
                        .toArray());
    }
}
