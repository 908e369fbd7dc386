package org.headwater.hybrid.lanes;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Plant;

/** One buffer, as it fares in every lane. */
final class LaneBuffers {
    private final Buffer buffer;
    private final double reserveKw;
    private final double capacityKw;
    private final double[] needKw;
    private final double[] levelKw;
    private final double[] takenKw;
    private final double[] unservedKw;

    // For the step in hand.
    private final double[] givenKw;
    private final double[] roomKw;
    private double drawKw;

    LaneBuffers(Buffer buffer, double stepHours, double[] needKw) {
        this.buffer = buffer;
        this.needKw = needKw;
        reserveKw = buffer.reserveKwh() / stepHours;
        capacityKw = buffer.capacityKwh() / stepHours;
        levelKw = new double[needKw.length];
        takenKw = new double[needKw.length];
        unservedKw = new double[needKw.length];
        givenKw = new double[needKw.length];
        roomKw = new double[needKw.length];
        Arrays.fill(levelKw, buffer.initialKwh() / stepHours);
    }

    /** Adds what keeps it at its reserve to the need. */
    void begin(int step, double[] needWithReserveKw) {
        drawKw = buffer.drawKw()[step];
        double ratedKw = buffer.ratedKw();
        double targetKw = reserveKw + drawKw;
        for (int i = 0; i < needKw.length; i++) {
            givenKw[i] = Math.min(ratedKw, positive(targetKw - levelKw[i]));
        }
        addGiven(needKw);
        if (needWithReserveKw != needKw) {
            addGiven(needWithReserveKw);
        }
    }

    private void addGiven(double[] totalKw) {
        for (int i = 0; i < totalKw.length; i++) {
            totalKw[i] += givenKw[i];
        }
    }

    /** Bears what is short, after the standby draws and before the demands. */
    void defer(double[] standbyKw) {
        for (int i = 0; i < needKw.length; i++) {
            double deferredKw = Math.min(givenKw[i], positive(needKw[i] - standbyKw[i]));
            givenKw[i] -= deferredKw;
            needKw[i] -= deferredKw;
        }
    }

    /** From what is spare, on its own bus first. */
    void fill(LaneStores stores) {
        double ratedKw = buffer.ratedKw();
        double targetKw = capacityKw + drawKw;
        for (int i = 0; i < needKw.length; i++) {
            roomKw[i] = Math.min(ratedKw, targetKw - levelKw[i]) - givenKw[i];
        }
        for (int i = 0; i < needKw.length; i++) {
            double moreKw = Math.min(roomKw[i], positive(-needKw[i]));
            needKw[i] += moreKw;
            roomKw[i] -= moreKw;
            givenKw[i] += moreKw;
        }
        if (stores.keepsSpareOnSide()) {
            double[] sentKw = stores.sendFromSide(roomKw);
            for (int i = 0; i < needKw.length; i++) {
                givenKw[i] += sentKw[i];
            }
        }
    }

    void end() {
        double drawnKw = drawKw;
        for (int i = 0; i < needKw.length; i++) {
            takenKw[i] += givenKw[i];
            levelKw[i] += givenKw[i] - drawnKw;
        }
        for (int i = 0; i < needKw.length; i++) {
            double keptKw = positive(levelKw[i]);
            unservedKw[i] += keptKw - levelKw[i];
            levelKw[i] = keptKw;
        }
    }

    /** Summed over the steps. */
    double takenKw(int lane) {
        return takenKw[lane];
    }

    double unservedKw(int lane) {
        return unservedKw[lane] > Plant.NEGLIGIBLE_KW ? unservedKw[lane] : 0;
    }

    void record(int lane, double hours, Usage[] usages) {
        usages[buffer.index()] = new Usage(0, takenKw[lane] * hours, 0, 0, 0);
    }
}
