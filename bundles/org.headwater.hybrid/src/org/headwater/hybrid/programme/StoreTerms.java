package org.headwater.hybrid.programme;

import java.util.Arrays;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Store;
import org.headwater.solver.LinearProgramme;

/** The variables of a store. Its levels are counted from its minimum: at the start, and then at the end of each step. */
record StoreTerms(Store store, int[] charge, int[] discharge, int[] level) {
    static StoreTerms of(Sheet sheet, Store store) {
        LinearProgramme programme = sheet.programme;
        Store.Levels range = store.levels();
        StoreTerms terms = new StoreTerms(store, new int[sheet.steps], new int[sheet.steps], new int[sheet.steps + 1]);
        double freeKwh = store.life().freeKwhPerYear() * sheet.plant.years();
        double wearPerKwh = sheet.problem.scale().tieBreakPerKwh()
                + (freeKwh > 0 ? 0 : store.life().wearPerKwh());
        terms.level[0] = sheet.upTo(store, range.usableKwh(), 0);
        for (int step = 0; step < sheet.steps; step++) {
            terms.charge[step] =
                    sheet.flow(store, store.node(), step, store.charge().limitKw(), wearPerKwh, -1);
            terms.discharge[step] =
                    sheet.flow(store, store.node(), step, store.discharge().limitKw(), wearPerKwh, 1);
            terms.level[step + 1] = sheet.upTo(store, range.ceilingKwh(step) - range.minimumKwh(), 0);
            int books = programme.constraint(0, 0);
            programme.add(books, terms.level[step + 1], -1);
            programme.add(books, terms.level[step], 1);
            programme.add(
                    books, terms.charge[step], sheet.stepHours * store.charge().efficiency());
            programme.add(
                    books,
                    terms.discharge[step],
                    -sheet.stepHours / store.discharge().efficiency());
            if (store.roundTripEfficiency() < 1) {
                sheet.exclude(
                        new int[] {terms.charge[step]},
                        store.charge().limitKw(),
                        new int[] {terms.discharge[step]},
                        store.discharge().limitKw(),
                        sheet.conflicts.hasNegativePrice(step));
            }
        }
        terms.addEnds(sheet);
        if (freeKwh > 0 && store.life().wearPerKwh() > 0) {
            terms.addWearBeyond(sheet, freeKwh);
        }
        return terms;
    }

    private void addEnds(Sheet sheet) {
        Policy.End end = sheet.problem.policy().end();
        if (end != Policy.End.CYCLIC) {
            int start = sheet.programme.constraint(0, 0);
            sheet.programme.add(start, level[0], -1);
            sheet.addAmount(
                    start, store, store.levels().initialKwh() - store.levels().minimumKwh());
        }
        if (end == Policy.End.FREE) {
            sheet.valueAtEnd(store, level[sheet.steps], store.levels().usableKwh());
            return;
        }
        // A lake that loses water may be unable to end as it began. It then comes as near as it can.
        int cycle = sheet.programme.constraint(0, 0);
        sheet.programme.add(cycle, level[0], -1);
        sheet.programme.add(cycle, level[sheet.steps], 1);
        if (sheet.plant.nodes().get(store.node()) == Carrier.WATER) {
            sheet.programme.add(
                    cycle,
                    sheet.programme.quantity(sheet.problem.scale().shortagePerKwh(), 0, Double.POSITIVE_INFINITY),
                    1);
        }
    }

    private void addWearBeyond(Sheet sheet, double freeKwh) {
        int row = sheet.programme.atMost(0);
        for (int step = 0; step < sheet.steps; step++) {
            sheet.programme.add(row, charge[step], sheet.stepHours);
            sheet.programme.add(row, discharge[step], sheet.stepHours);
        }
        sheet.addAmount(row, store, -freeKwh);
        sheet.programme.add(row, sheet.programme.quantity(store.life().wearPerKwh(), 0, Double.POSITIVE_INFINITY), -1);
    }

    double initialKwh(double[] values) {
        return store.levels().minimumKwh() + values[level[0]];
    }

    void read(double[] values, Trajectory trajectory) {
        Arrays.setAll(trajectory.powerKw(store), step -> values[discharge[step]] - values[charge[step]]);
        Arrays.setAll(trajectory.storedKwh(store), step -> store.levels().minimumKwh() + values[level[step + 1]]);
    }
}
