package org.headwater.hybrid.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Supply;
import org.headwater.study.result.Keys;

/**
 * One kind of energy entering or leaving the buses. Over all flows and the demand, every step adds up to zero.
 *
 * @param sign 1 for energy that enters, -1 for energy that leaves
 * @param powerKw not negative, but for the standby draw of a source
 */
record Flow(String key, String label, String theme, int sign, double[] powerKw) {
    static List<Flow> of(Outcome outcome) {
        List<Flow> flows = new ArrayList<>();
        Map<String, List<Account>> supplies = outcome.accounts(Part.Kind.RENEWABLE).stream()
                .collect(Collectors.groupingBy(
                        account -> Keys.of(((Supply) account.part()).technology()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        supplies.forEach((technology, accounts) -> flows.add(new Flow(
                technology, technologyLabel(technology), technology, 1, sum(outcome, accounts, power -> power))));
        Stream.of(
                        oneWay(outcome, Part.Kind.STORAGE, "discharge", "From storage", "storage", 1),
                        oneWay(outcome, Part.Kind.GRID, "import", "Bought", "grid", 1),
                        oneWay(outcome, Part.Kind.FUEL, "generator", "Generator", "fuel", 1),
                        Optional.of(new Flow(
                                "unserved",
                                "Unserved",
                                "unserved",
                                1,
                                outcome.trajectory().unservedKw())),
                        oneWay(outcome, Part.Kind.STORAGE, "charge", "To storage", "charge", -1),
                        oneWay(outcome, Part.Kind.GRID, "export", "Sold", "export", -1))
                .flatMap(Optional::stream)
                .forEach(flows::add);
        flows.add(new Flow(
                "loss", "Converter losses", "loss", -1, outcome.trajectory().totalLossKw()));
        flows.add(new Flow("spill", "Spilled", "spill", -1, outcome.trajectory().totalSpillKw()));
        return flows;
    }

    /** What was served and what was not. */
    static double[] demandKw(Outcome outcome) {

        double[] demandKw = sum(outcome, outcome.accounts(Part.Kind.LOAD), power -> -power);
        Arrays.setAll(demandKw, step -> demandKw[step] + outcome.trajectory().unservedKw()[step]);
        return demandKw;
    }

    static String technologyLabel(String technology) {
        return technology.equals("pv")
                ? "PV"
                : Character.toUpperCase(technology.charAt(0))
                        + technology.substring(1).replace('_', ' ');
    }

    boolean isIdle() {
        return Arrays.stream(powerKw).allMatch(power -> Math.abs(power) < 1e-9);
    }

    private static Optional<Flow> oneWay(
            Outcome outcome, Part.Kind kind, String key, String label, String theme, int sign) {
        return Optional.of(outcome.accounts(kind))
                .filter(accounts -> !accounts.isEmpty())
                .map(accounts ->
                        new Flow(key, label, theme, sign, sum(outcome, accounts, power -> Math.max(0, sign * power))));
    }

    static double[] sum(Outcome outcome, List<Account> accounts, DoubleUnaryOperator share) {
        double[] sum = new double[outcome.timeline().steps()];
        for (Account account : accounts) {
            double[] powerKw = outcome.trajectory().powerKw(account.part());
            for (int step = 0; step < sum.length; step++) {
                sum[step] += share.applyAsDouble(powerKw[step]);
            }
        }
        return sum;
    }
}
