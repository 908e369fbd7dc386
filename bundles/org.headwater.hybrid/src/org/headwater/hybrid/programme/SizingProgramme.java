package org.headwater.hybrid.programme;

import static org.headwater.hybrid.plant.StepValues.clamp;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.solver.Solver;

/** Sizes and dispatch chosen together, at the least yearly cost. Every on-off decision is relaxed. */
public final class SizingProgramme {
    /** Limits are met with this much to spare, so that rounding in the full simulation does not break them. */
    private static final double MARGIN = 1e-6;

    /**
     * A size to choose. The parts are given at the largest size, and scale in proportion.
     *
     * @param parts indices in the plant
     */
    public record Choice(
            List<Integer> parts, double smallest, double largest, double yearlyCostPerUnit, double investmentPerUnit) {}

    /** What a design must keep to. */
    public enum Limit {
        UNSERVED_SHARE,
        RENEWABLE_SHARE,
        INVESTMENT
    }

    /** @param yearlyCost of the chosen sizes and of running the plant */
    public record Answer(double[] sizes, double yearlyCost, double unservedKwh) {}

    private final Sheet sheet;
    private final Programme programme;
    private final List<Choice> choices;
    private final int[] sizes;

    /** @param limits a share, or for the investment what may be spent on the choices */
    public SizingProgramme(Problem problem, List<Choice> choices, Map<Limit, Double> limits) {
        this.choices = choices;
        sheet = new Sheet(problem);
        sizes = new int[choices.size()];
        for (int i = 0; i < sizes.length; i++) {
            Choice choice = choices.get(i);
            sizes[i] = sheet.programme.quantity(
                    choice.yearlyCostPerUnit() * sheet.plant.years(), choice.smallest(), choice.largest());
            for (int part : choice.parts()) {
                sheet.sizes.put(part, new Sheet.Size(sizes[i], choice.largest()));
            }
        }
        programme = new Programme(sheet, false);
        limits.forEach((limit, value) -> {
            switch (limit) {
                case UNSERVED_SHARE -> limitUnserved(value * (1 - MARGIN));
                case RENEWABLE_SHARE -> limitFuelAndGrid((1 - value) * (1 - MARGIN));
                case INVESTMENT -> limitInvestment(value - MARGIN * Math.abs(value));
            }
        });
    }

    private void limitUnserved(double share) {
        int row = sheet.programme.atMost(share * demandedKw());
        addUnserved(row, 1);
    }

    /** What generators make and grids supply is at most this share of what is served and sold. */
    private void limitFuelAndGrid(double share) {
        int row = sheet.programme.atMost(share * demandedKw());
        addUnserved(row, share);
        for (int step = 0; step < sheet.steps; step++) {
            for (GeneratorTerms terms : programme.generators) {
                terms.addOutput(sheet.programme, row, step, 1);
            }
            for (TwoWayTerms<Market> terms : programme.markets) {
                sheet.programme.add(row, terms.forward()[step], 1);
                sheet.programme.add(row, terms.back()[step], -share);
            }
        }
    }

    private void limitInvestment(double most) {
        double dearest = choices.stream().mapToDouble(Choice::investmentPerUnit).reduce(Double.MIN_NORMAL, Math::max);
        int row = sheet.programme.atMost(most / dearest);
        for (int i = 0; i < sizes.length; i++) {
            sheet.programme.add(row, sizes[i], choices.get(i).investmentPerUnit() / dearest);
        }
    }

    /** Summed over the steps. A buffer need not draw what it starts with. */
    private double demandedKw() {
        double totalKw = 0;
        for (int node : electricNodes()) {
            totalKw += StepValues.sum(programme.fixed.demandKw()[node]);
        }
        for (BufferTerms terms : programme.buffers) {
            totalKw += positive(
                    StepValues.sum(terms.buffer().drawKw()) - terms.buffer().initialKwh() / sheet.stepHours);
        }
        return totalKw;
    }

    private void addUnserved(int row, double weight) {
        for (int node : electricNodes()) {
            Arrays.stream(programme.shortfall[node]).forEach(variable -> sheet.programme.add(row, variable, weight));
        }
        for (BufferTerms terms : programme.buffers) {
            Arrays.stream(terms.lacking()).forEach(variable -> sheet.programme.add(row, variable, weight));
        }
    }

    private int[] electricNodes() {
        return IntStream.range(0, programme.spill.length)
                .filter(node -> sheet.plant.nodes().get(node) == Carrier.ELECTRICITY)
                .toArray();
    }

    /** Empty if no sizes within the ranges meet the limits. */
    public Optional<Answer> solve(Runnable checkpoint) {
        try (Solver solver = programme.open(checkpoint)) {
            return solver.solveRelaxed()
                    .map(solution -> new Answer(
                            IntStream.range(0, sizes.length)
                                    .mapToDouble(i -> clamp(
                                            solution.values()[sizes[i]],
                                            choices.get(i).smallest(),
                                            choices.get(i).largest()))
                                    .toArray(),
                            solution.cost() / sheet.plant.years(),
                            sheet.plant.yearlyKwh(
                                    programme.plan(solution, 0).trajectory().unservedKw())));
        }
    }
}
