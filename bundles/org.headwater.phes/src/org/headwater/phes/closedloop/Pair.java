package org.headwater.phes.closedloop;

import org.headwater.phes.lakes.Lake;
import org.headwater.phes.lakes.Tracer;
import org.headwater.terrain.steps.Patch;

/**
 * Two reservoirs that hold one size of store. Their cells are not kept, as there may be very many pairs.
 *
 * @param gap as {@link Lake#gapTo} gives it
 */
record Pair(Size size, Pond upper, Pond lower, double[] gap) {
    /** What is kept of a lake, which is enough to trace it again. */
    record Pond(
            int site,
            long dam,
            Patch extent,
            double footM,
            double levelM,
            double areaM2,
            double waterM3,
            double rockM3,
            double wallLengthM) {
        static Pond of(int site, Lake lake, Patch extent, Size size) {
            return new Pond(
                    site,
                    lake.dam(),
                    extent,
                    lake.footM(),
                    lake.levelM(),
                    lake.areaM2(),
                    size.waterM3(lake),
                    lake.rockM3(),
                    lake.wallLengthM());
        }

        Lake trace(Tracer tracer) {
            return tracer.alongBoundary(dam, levelM, extent);
        }
    }

    double headM() {
        return upper.footM() - lower.footM();
    }

    double separationM() {
        return gap[0];
    }

    double waterM3() {
        return Math.min(upper.waterM3(), lower.waterM3());
    }

    double waterToRock() {
        return 1 / (upper.rockM3() / upper.waterM3() + lower.rockM3() / lower.waterM3());
    }

    double costPerKw() {
        return size.costPerKw(headM(), separationM());
    }

    double costPerKwh() {
        return size.costPerKwh(headM(), waterToRock());
    }

    double figureOfMerit() {
        return costPerKw() + size.hours() * costPerKwh();
    }

    /** 0 for class A. */
    int grade() {
        return size.grade(figureOfMerit());
    }
}
