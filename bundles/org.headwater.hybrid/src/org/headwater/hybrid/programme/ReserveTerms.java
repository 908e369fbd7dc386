package org.headwater.hybrid.programme;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import org.headwater.hybrid.plan.ReserveTrial;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Store;
import org.headwater.solver.LinearProgramme;

/**
 * The operating reserve, as a second balance of every node: with the load risen and the supply dropped, what is running
 * and what is stored must still suffice. As under the rules, a shortfall is accepted once every generator that could help runs.
 */
final class ReserveTerms {
    /** Dearer than any start, so that it is paid only where generators have been fixed that cannot hold the reserve. */
    private static final double PENALTY_OVER_DEAREST = 1e3;

    private final Programme programme;
    private final Sheet sheet;
    private final LinearProgramme linear;
    private final ReserveTrial trial;
    private final int[] rows;
    private final double[] nothingKw;
    private final double[] fullStorageKw;
    private final double[] mostUrgentKw;

    ReserveTerms(Programme programme) {
        this.programme = programme;
        sheet = programme.sheet;
        linear = sheet.programme;
        trial = new ReserveTrial(sheet.plant, programme.fixed);
        rows = new int[sheet.plant.nodes().size()];
        nothingKw = new double[rows.length];
        fullStorageKw = new double[rows.length];
        mostUrgentKw = new double[rows.length];
        programme.stores.forEach(terms ->
                fullStorageKw[terms.store().node()] += terms.store().discharge().limitKw());
        programme.buffers.forEach(
                terms -> mostUrgentKw[terms.buffer().node()] += terms.buffer().ratedKw());
    }

    void add() {
        boolean[] allOn = new boolean[programme.generators.size()];
        boolean[] committedOff = new boolean[allOn.length];
        for (int i = 0; i < allOn.length; i++) {
            allOn[i] = true;
            committedOff[i] = !programme.generators.get(i).isCommitted();
        }
        for (int step = 0; step < sheet.steps; step++) {
            if (trial.shortKw(step, committedOff, nothingKw, mostUrgentKw)
                    > sheet.problem.scale().roundingKw()) {
                addBalances(step);
                addShortfall(
                        step,
                        trial.shortKw(step, allOn, fullStorageKw, nothingKw),
                        trial.shortKw(step, allOn, nothingKw, mostUrgentKw));
            }
        }
    }

    private void addBalances(int step) {
        for (int node = 0; node < rows.length; node++) {
            rows[node] =
                    linear.constraint(trial.askedKw(node, step) - trial.supplyKw(node, step), Double.POSITIVE_INFINITY);
        }
        for (TwoWayTerms<Market> terms : programme.markets) {
            linear.add(
                    rows[terms.part().node()],
                    linear.quantity(0, 0, terms.part().importLimitKw()),
                    1);
        }
        for (GeneratorTerms terms : programme.generators) {
            if (terms.isCommitted()) {
                linear.add(
                        rows[terms.generator().node()],
                        terms.on()[step],
                        terms.generator().ratedKw());
            } else {
                linear.addConstant(
                        rows[terms.generator().node()], terms.generator().ratedKw());
            }
        }
        for (StoreTerms terms : programme.stores) {
            Store store = terms.store();
            int available = linear.quantity(0, 0, store.discharge().limitKw());
            linear.add(rows[store.node()], available, 1);
            int held = linear.atMost(0);
            linear.add(held, available, 1);
            linear.add(held, terms.level()[step], -store.discharge().efficiency() / sheet.stepHours);
        }
        for (BufferTerms terms : programme.buffers) {
            addUrgent(terms, step);
        }
        for (TwoWayTerms<Converter> terms : programme.converters) {
            addArc(terms.part(), true, step);
            addArc(terms.part(), false, step);
        }
    }

    /** What keeps a buffer at its reserve counts as load. */
    private void addUrgent(BufferTerms terms, int step) {
        Buffer buffer = terms.buffer();
        int urgent = linear.quantity(0, 0, Double.POSITIVE_INFINITY);
        linear.add(rows[buffer.node()], urgent, -1);
        int needs = linear.constraint(
                terms.floorsKwh()[step] / sheet.stepHours + Math.min(buffer.drawKw()[step], buffer.ratedKw()),
                Double.POSITIVE_INFINITY);
        linear.add(needs, urgent, 1);
        linear.add(needs, terms.level()[step], 1 / sheet.stepHours);
    }

    private void addArc(Converter converter, boolean forward, int step) {
        if (converter.limitKw(forward, step) > 0) {
            int delivered = linear.quantity(0, 0, converter.limitKw(forward, step));
            linear.add(rows[forward ? converter.farNode() : converter.node()], delivered, 1);
            linear.add(rows[forward ? converter.node() : converter.farNode()], delivered, -1 / converter.efficiency());
        }
    }

    private double worstWithoutKw(int generator, int step) {
        boolean[] on = new boolean[programme.generators.size()];
        Arrays.fill(on, true);
        on[generator] = false;
        return trial.shortKw(step, on, nothingKw, mostUrgentKw);
    }

    /** @param worstKw what may be short with every generator running, if storage is empty */
    private void addShortfall(int step, double unavoidableKw, double worstKw) {
        double penalty = PENALTY_OVER_DEAREST * sheet.problem.scale().dearestPerKwh() * sheet.stepHours;
        boolean mayFallShort = worstKw > 0;
        int total = mayFallShort ? linear.atMost(unavoidableKw) : -1;
        for (int node = 0; node < rows.length; node++) {
            if (sheet.plant.nodes().get(node) == Carrier.ELECTRICITY) {
                int lacking = linear.quantity(mayFallShort ? 0 : penalty, 0, Double.POSITIVE_INFINITY);
                linear.add(rows[node], lacking, 1);
                if (mayFallShort) {
                    linear.add(total, lacking, 1);
                }
            }
        }
        if (mayFallShort) {
            int accepted = linear.quantity(0, 0, positive(worstKw - unavoidableKw));
            linear.add(total, accepted, -1);
            linear.add(total, linear.quantity(penalty, 0, Double.POSITIVE_INFINITY), -1);
            for (int i = 0; i < programme.generators.size(); i++) {
                GeneratorTerms terms = programme.generators.get(i);
                if (terms.isCommitted()
                        && worstWithoutKw(i, step)
                                > worstKw + sheet.problem.scale().roundingKw()) {
                    int row = linear.atMost(0);
                    linear.add(row, accepted, 1);
                    linear.add(row, terms.on()[step], -positive(worstKw - unavoidableKw));
                }
            }
        }
    }
}
