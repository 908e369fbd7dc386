package org.headwater.finance;

/** Money by kind. Salvage is a credit, so it is negative. */
public record Costs(double investment, double replacement, double operation, double energy, double salvage) {
    public static final Costs NONE = new Costs(0, 0, 0, 0, 0);

    public double total() {
        return investment + replacement + operation + energy + salvage;
    }

    public Costs plus(Costs other) {
        return new Costs(
                investment + other.investment,
                replacement + other.replacement,
                operation + other.operation,
                energy + other.energy,
                salvage + other.salvage);
    }
}
