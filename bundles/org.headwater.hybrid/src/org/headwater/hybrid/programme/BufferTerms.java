package org.headwater.hybrid.programme;

import static org.headwater.hybrid.plant.StepValues.clamp;

import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.solver.LinearProgramme;

/**
 * The variables of a buffer. It stays above its reserve, or on its way there, and what it lacks for that is a shortage.
 *
 * @param level at the start, and then at the end of each step
 */
record BufferTerms(Buffer buffer, int[] charge, int[] lacking, int[] level, double[] floorsKwh) {
    static BufferTerms of(Sheet sheet, Buffer buffer) {
        LinearProgramme programme = sheet.programme;
        BufferTerms terms = new BufferTerms(
                buffer, new int[sheet.steps], new int[sheet.steps], new int[sheet.steps + 1], new double[sheet.steps]);
        terms.level[0] = programme.quantity(0, buffer.initialKwh(), buffer.initialKwh());
        double floorKwh = buffer.initialKwh();
        for (int step = 0; step < sheet.steps; step++) {
            double drawKw = buffer.drawKw()[step];
            floorKwh = clamp(
                    floorKwh + (buffer.ratedKw() - drawKw) * sheet.stepHours,
                    0,
                    Math.min(buffer.reserveKwh(), buffer.capacityKwh()));
            terms.floorsKwh[step] = floorKwh;
            terms.charge[step] = sheet.flow(buffer, buffer.node(), step, buffer.ratedKw(), 0, -1);
            terms.lacking[step] = programme.quantity(
                    sheet.problem.scale().shortagePerKwh() * sheet.stepHours, 0, Double.POSITIVE_INFINITY);
            terms.level[step + 1] = programme.quantity(0, floorKwh, buffer.capacityKwh());
            int books = programme.constraint(drawKw * sheet.stepHours, drawKw * sheet.stepHours);
            programme.add(books, terms.level[step + 1], -1);
            programme.add(books, terms.level[step], 1);
            programme.add(books, terms.charge[step], sheet.stepHours);
            programme.add(books, terms.lacking[step], sheet.stepHours);
        }
        sheet.valueAtEnd(buffer, terms.level[sheet.steps], buffer.capacityKwh());
        return terms;
    }

    void read(double[] values, Trajectory trajectory) {
        for (int step = 0; step < charge.length; step++) {
            trajectory.powerKw(buffer)[step] = -values[charge[step]];
            trajectory.storedKwh(buffer)[step] = values[level[step + 1]];
            trajectory.unservedKw()[step] += values[lacking[step]];
        }
    }
}
