package org.headwater.wave.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Sheets;
import org.headwater.wave.model.wave.WaveAssessment;
import org.headwater.wave.sea.SeaStates;

/** The roses and scatter diagrams of a sea, for the whole record and for any of its periods. */
final class Diagrams {
    private final TimeScales scales;
    private final SeaStates sea;
    private final int sectors;
    private final Chart.Bins heights;
    private final Chart.Bins periods;

    Diagrams(WaveAssessment study, TimeScales scales) {
        this.scales = scales;
        sea = scales.sea();
        sectors = study.getSectors();
        heights = new Chart.Bins(
                "Height",
                "m",
                study.getHeightBin(),
                Scatter.index(scales.all().maximum(Tally.HEIGHT), study.getHeightBin()) + 1);
        periods = new Chart.Bins(
                "Energy period",
                "s",
                study.getPeriodBin(),
                Scatter.index(scales.all().maximum(Tally.PERIOD), study.getPeriodBin()) + 1);
    }

    private boolean hasDirections() {
        return !Double.isNaN(scales.all().directionDeg());
    }

    void add(List<TimeScales.Period> typical, Result.Builder result) {
        int[] all = IntStream.range(0, sea.size()).toArray();
        Map<String, Scatter> scatters = new LinkedHashMap<>();
        Scatter whole = new Scatter(sea, all, heights, periods);
        scatters.put("All", whole);
        typical.forEach(period ->
                scatters.put(period.name(), new Scatter(sea, scales.states(period.holds()), heights, periods)));
        if (hasDirections()) {
            roses(all, result);
        }
        result.chart(whole.chart(false))
                .chart(whole.chart(true))
                .figure("matrix_power", "Mean power by the scatter diagram", whole.powerKwPerM(), "kW/m");
        if (scales.all().mean(Tally.POWER) > 0) {
            result.figure(
                    "matrix_error",
                    "Error of that",
                    whole.powerKwPerM() / scales.all().mean(Tally.POWER) - 1,
                    "fraction");
        }
        record Row(String period, boolean ofPower, Scatter.Band height, Scatter.Band length) {}
        result.table(new Rows<>(scatters.entrySet().stream()
                        .limit(5)
                        .flatMap(each -> Stream.of(false, true)
                                .map(ofPower -> new Row(
                                        each.getKey(),
                                        ofPower,
                                        each.getValue().band(ofPower, true),
                                        each.getValue().band(ofPower, false))))
                        .toList())
                .text("period", "Period", Row::period)
                .text("basis", "Of the", row -> row.ofPower() ? "energy" : "time")
                .number("height_from", "Height from", "m", row -> row.height().from())
                .number("height_to", "to", "m", row -> row.height().to())
                .number("height_share", "holds", "fraction", row -> row.height().share())
                .number("period_from", "Period from", "s", row -> row.length().from())
                .number("period_to", "to", "s", row -> row.length().to())
                .number("period_share", "holds", "fraction", row -> row.length().share())
                .table("bands", "Dominant sea states"));
        record Cell(String period, Scatter.Bin bin, double totalKwPerM) {}
        result.table(new Rows<>(scatters.entrySet().stream()
                        .flatMap(each -> {
                            double total = each.getValue().powerKwPerM();
                            return each.getValue().bins().stream().map(bin -> new Cell(each.getKey(), bin, total));
                        })
                        .toList())
                .text("period", "Period", Cell::period)
                .number("height", "Height", "m", cell -> cell.bin().heightM())
                .number(
                        "energy_period",
                        "Energy period",
                        "s",
                        cell -> cell.bin().periodS())
                .number("count", "Records", "", cell -> cell.bin().count())
                .number("occurrence", "Time", "fraction", cell -> cell.bin().occurrence())
                .number("power", "Power", "kW/m", cell -> cell.bin().powerKwPerM())
                .number("contribution", "Energy", "fraction", cell -> cell.bin().powerKwPerM() / cell.totalKwPerM())
                .table("scatter", "Scatter diagrams, by the centres of their bins"));
    }

    private void roses(int[] all, Result.Builder result) {
        PowerRose year = new PowerRose(sea, all, sectors);
        result.chart(year.chart("rose", "Power rose"))
                .table(year.table("rose", "Power rose"))
                .figure("prevailing_direction", "Commonest direction", year.prevailingDeg(), "°")
                .figure("prevailing_share", "Time in that sector", year.prevailingShare(), "fraction")
                .figure("strongest_direction", "Direction with the most energy", year.strongestDeg(), "°");
        int[] states = scales.states(date -> scales.season(date).equals("Winter"));
        if (states.length > 0 && states.length < all.length) {
            PowerRose winter = new PowerRose(sea, states, sectors);
            result.chart(winter.chart("winter_rose", "Power rose in winter"))
                    .table(winter.table("winter_rose", "Power rose in winter"))
                    .figure(
                            "winter_prevailing_share",
                            "Time in winter's commonest sector",
                            winter.prevailingShare(),
                            "fraction");
            if (Math.min(year.prevailingShare(), winter.prevailingShare()) > 0.3) {
                result.notes(
                        List.of(
                                "One sector holds over 30 % of the time, all year and in winter, which suits a converter that must face the waves."));
            }
        }
    }

    /** The diagrams of whichever row is asked for. */
    Sheets sheets(String tableKey, List<TimeScales.Period> rows) {
        return new Sheets(tableKey, 0, row -> {
            TimeScales.Period period = rows.get(row);
            int[] states = scales.states(period.holds());
            Scatter scatter = new Scatter(sea, states, heights, periods);
            List<Chart> charts = new ArrayList<>(List.of(scatter.chart(false), scatter.chart(true)));
            if (hasDirections()) {
                charts.add(0, new PowerRose(sea, states, sectors).chart("rose", "Power rose"));
            }
            return new Sheets.Sheet(
                    period.name(),
                    List.of(
                            new Figure("mean_power", "Mean power", period.power(), "kW/m"),
                            new Figure("matrix_power", "By the scatter diagram", scatter.powerKwPerM(), "kW/m")),
                    charts);
        });
    }
}
