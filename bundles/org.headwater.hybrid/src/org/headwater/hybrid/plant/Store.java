package org.headwater.hybrid.plant;

import org.jspecify.annotations.Nullable;

/** Holds energy from one step to another. Powers are at its node; energies are inside it. */
public record Store(int index, int node, Levels levels, Terminal charge, Terminal discharge, Rates.Life life)
        implements Part {
    /** @param ceilingsKwh by step, where the most that it can hold varies; never above the maximum */
    public record Levels(
            double capacityKwh,
            double minimumKwh,
            double maximumKwh,
            double initialKwh,
            double @Nullable [] ceilingsKwh) {
        public double ceilingKwh(int step) {
            return ceilingsKwh == null ? maximumKwh : ceilingsKwh[step];
        }

        public double usableKwh() {
            return maximumKwh - minimumKwh;
        }
    }

    /** The way in, or the way out. */
    public record Terminal(double limitKw, double efficiency) {}

    /** One that loses nothing and never wears out. */
    public static Store ideal(int index, int node, Levels levels, double limitKw) {
        Terminal lossless = new Terminal(limitKw, 1);
        double endless = Double.POSITIVE_INFINITY;
        return new Store(index, node, levels, lossless, lossless, new Rates.Life(endless, endless, 0, endless));
    }

    @Override
    public Kind kind() {
        return Kind.STORAGE;
    }

    @Override
    public double largestKw() {
        return Math.max(charge.limitKw(), discharge.limitKw());
    }

    @Override
    public Rates rates() {
        return new Rates(Rates.Fuel.NONE, 0, 0, 0, 0, life);
    }

    @Override
    public Part during(int[] steps) {
        double[] ceilingsKwh = levels.ceilingsKwh();
        return ceilingsKwh == null ? this : with(levels.initialKwh(), StepValues.during(ceilingsKwh, steps), life);
    }

    public Store startingAt(double initialKwh) {
        return with(initialKwh, levels.ceilingsKwh(), life);
    }

    /** With its calendar life set so that this much can pass in a year at no cost. */
    public Store withFreeKwhPerYear(double freeKwh) {
        return with(
                levels.initialKwh(),
                levels.ceilingsKwh(),
                new Rates.Life(
                        life.runningHours(),
                        life.throughputKwh(),
                        life.replacementPrice(),
                        freeKwh > 0 ? life.throughputKwh() / freeKwh : Double.POSITIVE_INFINITY));
    }

    private Store with(double initialKwh, double @Nullable [] ceilingsKwh, Rates.Life newLife) {
        return new Store(
                index,
                node,
                new Levels(levels.capacityKwh(), levels.minimumKwh(), levels.maximumKwh(), initialKwh, ceilingsKwh),
                charge,
                discharge,
                newLife);
    }

    public double roundTripEfficiency() {
        return charge.efficiency() * discharge.efficiency();
    }

    /** Whether it can hold anything and give it back. */
    public boolean isUsable() {
        return levels.usableKwh() > 0 && largestKw() > 0;
    }
}
