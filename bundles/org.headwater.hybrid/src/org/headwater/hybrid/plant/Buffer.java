package org.headwater.hybrid.plant;

/**
 * A store that only a demand of its own empties, such as a water tank, measured in the energy that fills it.
 *
 * @param drawKw the rate at which it empties
 * @param reserveKwh what is kept in it at any cost
 */
public record Buffer(
        int index, int node, double ratedKw, double[] drawKw, double capacityKwh, double reserveKwh, double initialKwh)
        implements Part {
    @Override
    public Kind kind() {
        return Kind.LOAD;
    }

    @Override
    public double largestKw() {
        return ratedKw;
    }

    @Override
    public Part during(int[] steps) {
        return with(StepValues.during(drawKw, steps), initialKwh);
    }

    @Override
    public Part scaled(Factors factors) {
        return factors.demand() == 1 ? this : with(StepValues.times(drawKw, factors.demand()), initialKwh);
    }

    public Buffer startingAt(double levelKwh) {
        return with(drawKw, levelKwh);
    }

    private Buffer with(double[] newDrawKw, double levelKwh) {
        return new Buffer(index, node, ratedKw, newDrawKw, capacityKwh, reserveKwh, levelKwh);
    }
}
