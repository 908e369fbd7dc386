package org.headwater.phes.lakes;

import java.util.List;
import org.headwater.phes.terrain.Drainage;
import org.headwater.terrain.steps.Ints;
import org.headwater.terrain.steps.Walls;

/** A straight line through a dam site, with the ground along it on both sides. */
public final class StraightWall {
    private final Drainage drainage;
    private final int damCell;
    private final double stepM;
    private final double columnsAStep;
    private final double rowsAStep;
    private final List<Arm> arms;

    /**
     * One side, outwards from the dam.
     *
     * @param cells each shares a side with the one before, so that no water passes between them
     * @param steps how far along the line each lies
     * @param highestM the highest ground up to each
     * @param lowestM the lowest ground up to each
     */
    record Arm(int[] cells, int[] steps, double[] highestM, double[] lowestM) {
        /** The first cell that stands out of the water; the count of cells if none does. */
        int abutment(double levelM) {
            int found = 0;
            for (int span = Integer.highestOneBit(cells.length); span > 0; span /= 2) {
                found += found + span <= cells.length && highestM[found + span - 1] < levelM ? span : 0;
            }
            return found;
        }
    }

    /** @param angleRad from the east, towards the south */
    public StraightWall(Drainage drainage, int damCell, double angleRad, double longestM, double highestLevelM) {
        this.drainage = drainage;
        this.damCell = damCell;
        double widthM = drainage.widthM(damCell);
        double heightM = drainage.heightM(damCell);
        stepM = Math.min(widthM, heightM) / 2;
        columnsAStep = stepM * Math.cos(angleRad) / widthM;
        rowsAStep = stepM * Math.sin(angleRad) / heightM;
        arms = List.of(arm(1, longestM, highestLevelM), arm(-1, longestM, highestLevelM));
    }

    int damCell() {
        return damCell;
    }

    List<Arm> arms() {
        return arms;
    }

    /** Infinite if the line does not reach dry ground on both sides. */
    public double lengthM(double levelM) {
        return (reach(arms.get(0), levelM) + reach(arms.get(1), levelM)) * stepM;
    }

    public double deepestM(double levelM) {
        return levelM
                - arms.stream()
                        .mapToDouble(arm -> arm.lowestM()[Math.max(0, arm.abutment(levelM) - 1)])
                        .min()
                        .orElse(levelM);
    }

    public double rockM3(double levelM, Walls section) {
        double rockM3 = 0;
        for (Arm arm : arms) {
            for (int i = 0; i < Math.min(arm.abutment(levelM), arm.cells().length - 1); i++) {
                double steps = arm.steps()[i + 1] - 0.5 - (i == 0 ? 0 : arm.steps()[i] - 0.5);
                rockM3 += steps * stepM * section.sectionM2(levelM - drainage.ground()[arm.cells()[i]]);
            }
        }
        return rockM3;
    }

    Lake.Wall at(double levelM, Walls section) {
        double column = drainage.column(damCell) + 0.5;
        double row = drainage.row(damCell) + 0.5;
        double forwards = reach(arms.get(0), levelM);
        double backwards = reach(arms.get(1), levelM);
        double[] line = {
            column - backwards * columnsAStep,
            row - backwards * rowsAStep,
            column + forwards * columnsAStep,
            row + forwards * rowsAStep
        };
        return new Lake.Wall(line, lengthM(levelM), deepestM(levelM), rockM3(levelM, section));
    }

    private static double reach(Arm arm, double levelM) {
        int abutment = arm.abutment(levelM);
        return abutment == arm.cells().length ? Double.POSITIVE_INFINITY : Math.max(0, arm.steps()[abutment] - 0.5);
    }

    private Arm arm(int sign, double longestM, double highestLevelM) {
        float[] ground = drainage.ground();
        Ints cells = new Ints();
        Ints steps = new Ints();
        cells.add(damCell);
        steps.add(0);
        int column = 0;
        int row = 0;
        for (int step = 1; step * stepM <= longestM && ground[cells.get(cells.size() - 1)] < highestLevelM; ) {
            if (column != Math.round(sign * step * columnsAStep)) {
                column = (int) Math.round(sign * step * columnsAStep);
            } else if (row != Math.round(sign * step * rowsAStep)) {
                row = (int) Math.round(sign * step * rowsAStep);
            } else {
                step++;
                continue;
            }
            int cell = damCell + row * drainage.columns() + column;
            if (Float.isNaN(ground[cell])) {
                break;
            }
            cells.add(cell);
            steps.add(step);
        }
        double[] highest = new double[cells.size()];
        double[] lowest = new double[cells.size()];
        for (int i = 0; i < highest.length; i++) {
            highest[i] = Math.max(ground[cells.get(i)], i == 0 ? ground[damCell] : highest[i - 1]);
            lowest[i] = Math.min(ground[cells.get(i)], i == 0 ? ground[damCell] : lowest[i - 1]);
        }
        return new Arm(cells.toArray(), steps.toArray(), highest, lowest);
    }
}
