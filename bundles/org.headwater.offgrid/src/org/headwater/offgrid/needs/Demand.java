package org.headwater.offgrid.needs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.offgrid.model.offgrid.ApplianceKind;
import org.headwater.offgrid.model.offgrid.Needs;
import org.headwater.offgrid.model.offgrid.Use;
import org.headwater.study.internal.Months;

/**
 * The electricity and water of a site.
 *
 * @param water in m³ a day, for each month
 */
public record Demand(List<Item> items, Map<String, double[]> water) {
    public static final int WAKING_HOUR = 7;
    public static final int SLEEPING_HOUR = 23;

    private static final double QUARTER_DAYS = 91.25;
    private static final double MOTOR_START = 4;

    /** One kind of appliance, with the figures of one. */
    public record Item(
            String name, int count, double powerW, double hoursPerDay, boolean atPeak, double startingFactor) {
        public double dailyKwh() {
            return count * powerW * hoursPerDay / 1000;
        }

        /** The guide has no clock. What runs for under six hours is put in the waking day. */
        public boolean isOnlyWhileAwake() {
            return hoursPerDay < 6;
        }

        public double peakKw() {
            return atPeak ? count * powerW / 1000 : 0;
        }
    }

    public static Demand of(Needs needs) throws InputException {
        List<Item> items = new ArrayList<>();
        for (Use use : needs.getUses()) {
            items.add(item(use));
        }
        double[] household =
                Months.each(month -> needs.getPeople() * needs.getWaterPerPerson() / 1000 + water(needs, true, month));
        if (needs.isElectricCooking()) {
            items.add(byEnergy("Cooking", 2400, (80 + 70.0 * needs.getPeople()) / QUARTER_DAYS, true, 1));
        }
        if (needs.getHotWater() > 0) {
            items.add(byEnergy("Hot water", 4000, 0.08 * needs.getHotWater(), true, 1));
        }
        if (needs.getHousePumpPower() > 0) {
            items.add(new Item(
                    "House pump",
                    1,
                    needs.getHousePumpPower(),
                    1000 * Months.yearly(household) / 365 / needs.getHousePumpRate() / 60,
                    !needs.isHeaderTank(),
                    MOTOR_START));
        }
        for (Item item : items) {
            if (item.hoursPerDay() > 24) {
                throw Elements.fault(needs, "\"" + item.name() + "\" would have to run more than 24 hours a day");
            }
        }
        double grown = 1 + needs.getGrowth();
        Map<String, double[]> water = new LinkedHashMap<>();
        water.put("Household", Months.each(month -> grown * household[month]));
        water.put("Stock", Months.each(month -> grown * water(needs, false, month)));
        water.put(
                "Irrigation",
                Months.each(month -> grown * 10 * needs.getIrrigation().get(month) * needs.getIrrigatedArea()));
        return new Demand(items, water);
    }

    /** For a design, which has nothing to size without it. */
    public static Demand ofElectricity(Needs needs) throws InputException {
        Demand demand = of(needs);
        if (demand.dailyKwh() <= 0) {
            throw Elements.fault(needs, "it needs no electricity; list its appliances");
        }
        return demand;
    }

    /** As many as can use that energy in a day. */
    private static Item byEnergy(String name, double powerW, double dailyKwh, boolean atPeak, double startingFactor) {
        int count = (int) Math.max(1, Math.ceil(1000 * dailyKwh / powerW / 24));
        return new Item(name, count, powerW, 1000 * dailyKwh / powerW / count, atPeak, startingFactor);
    }

    private static Item item(Use use) throws InputException {
        double libraryW = Literals.number(use.getKind(), "power");
        double powerW = requireNonNullElse(use.getPower(), libraryW);
        double hours = requireNonNullElse(
                use.getHoursPerDay(),
                Math.min(24, 1000 * Literals.number(use.getKind(), "energy") / QUARTER_DAYS / libraryW));
        if (Double.isNaN(powerW + hours)) {
            throw Elements.fault(
                    use,
                    "the library does not give its " + (Double.isNaN(powerW) ? "power" : "hoursPerDay")
                            + ", so it must be entered");
        }
        String name = use.getName() == null && use.getKind() != ApplianceKind.OTHER
                ? Literals.label(use.getKind())
                : Elements.label(use);
        return new Item(
                name,
                use.getCount(),
                powerW,
                hours,
                use.isAtPeak(),
                requireNonNullElse(
                        use.getStartingFactor(),
                        Literals.text(use.getKind(), "motor").isEmpty() ? 1 : MOTOR_START));
    }

    private static double water(Needs needs, boolean household, int month) {
        return needs.getWaterUses().stream()
                .filter(use -> Literals.text(use.getUser(), "household").isEmpty() != household)
                .mapToDouble(use -> use.getCount()
                        * requireNonNullElse(use.getLitres(), Literals.number(use.getUser(), "litres"))
                        / 1000
                        * (use.getMonthlyFactors() == null
                                ? 1
                                : use.getMonthlyFactors().get(month)))
                .sum();
    }

    public boolean isOnlyWater() {
        return dailyKwh() <= 0 && peakWaterM3() > 0;
    }

    public double dailyKwh() {
        return items.stream().mapToDouble(Item::dailyKwh).sum();
    }

    /** The hours of a day in which anything may be on. */
    public double hoursOfUse() {
        return items.stream().filter(item -> item.dailyKwh() > 0).allMatch(Item::isOnlyWhileAwake)
                ? SLEEPING_HOUR - WAKING_HOUR
                : 24;
    }

    /** What may run together, and never less than the largest appliance or the mean. */
    public double peakKw() {
        double largestKw = items.stream()
                .filter(item -> item.count() > 0)
                .mapToDouble(item -> item.powerW() / 1000)
                .max()
                .orElse(0);
        return Math.max(items.stream().mapToDouble(Item::peakKw).sum(), Math.max(largestKw, dailyKwh() / 24));
    }

    /** The peak while the hardest motor starts. */
    public double surgeKw() {
        return peakKw()
                + items.stream()
                        .filter(item -> item.count() > 0)
                        .mapToDouble(item -> item.powerW() / 1000 * (item.startingFactor() - 1))
                        .max()
                        .orElse(0);
    }

    public double[] dailyWaterM3() {
        return Months.each(month ->
                water.values().stream().mapToDouble(part -> part[month]).sum());
    }

    public double peakWaterM3() {
        return Arrays.stream(dailyWaterM3()).max().orElse(0);
    }
}
