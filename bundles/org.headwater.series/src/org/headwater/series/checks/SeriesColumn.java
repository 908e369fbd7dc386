package org.headwater.series.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.headwater.model.InputException;
import org.headwater.model.site.Answer;
import org.headwater.model.site.SeriesFile;
import org.headwater.model.site.TimeStamps;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;

/** A load, output, flow or price in the unit wanted and scaled, with whatever had to be guessed or repaired. */
public record SeriesColumn(double[] values, List<Doubt> doubts) {
    /**
     * @param settings the model's corrections; a new element for none
     * @param wanted such as "kW"; also assumed for a column that states no unit
     * @param currency the project's; empty if unknown
     */
    public static SeriesColumn of(DataSet data, DataColumn column, SeriesFile settings, String wanted, String currency)
            throws InputException {
        List<Doubt> doubts = new ArrayList<>();
        Quantity quantity = Meanings.of("", wanted);
        String stated = Objects.requireNonNullElse(settings.getUnit(), column.unit());
        boolean register = isRegister(column, stated, quantity, settings.getCumulative(), doubts);
        String unit = stated;
        if (stated.isEmpty()) {
            // A scale may already hold the thousand.
            boolean perMwh = quantity == Quantity.PRICE
                    && Prices.arePerMegawattHour(scaled(column.values(), settings.getScale()), currency);
            unit = register && quantity == Quantity.POWER ? "kWh" : perMwh ? "/MWh" : wanted;
            doubts.add(new Doubt(
                    column.name(),
                    "states no unit, and was taken as " + unit + (perMwh ? ", since no kWh is so dear." : "."),
                    "unit"));
        }
        DataColumn rows = register
                ? DataColumn.builder(
                                column.name(),
                                RunningTotals.differences(
                                        Columns.axis(data),
                                        column.values(),
                                        settings.getTimeStamps() == TimeStamps.END))
                        .build()
                : column;
        double[] values = scaled(
                Columns.convert(data, rows, unit, quantity, Units.parse(wanted).orElseThrow()), settings.getScale());
        if (quantity == Quantity.PRICE && settings.getUnit() == null) {
            Prices.check(column.name(), values, Units.currency(unit).orElse(currency))
                    .ifPresent(doubts::add);
        }
        return new SeriesColumn(values, doubts);
    }

    private static boolean isRegister(
            DataColumn column, String unit, Quantity quantity, Answer cumulative, List<Doubt> doubts) {
        if (cumulative != Answer.AUTO || quantity != Quantity.POWER && quantity != Quantity.SPECIFIC_POWER) {
            return cumulative == Answer.YES;
        }
        Optional<Unit> known = Units.parse(unit);
        boolean energy = known.map(Unit::isAmount).orElse(quantity == Quantity.POWER);
        boolean rises = RunningTotals.onlyRises(column.values());
        if (rises && energy) {
            doubts.add(new Doubt(
                    column.name(),
                    "only rises, so it was taken as a meter's cumulative register, and its differences as the energy.",
                    "cumulative"));
        } else if (rises || energy && RunningTotals.risesBetweenResets(column.values())) {
            doubts.add(new Doubt(
                    column.name(),
                    "keeps rising, as a meter's cumulative register does, but was used as it stands.",
                    "cumulative"));
        }
        return rises && energy;
    }

    private static double[] scaled(double[] values, double scale) {
        return Arrays.stream(values).map(value -> value * scale).toArray();
    }
}
