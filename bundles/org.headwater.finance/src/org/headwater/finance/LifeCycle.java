package org.headwater.finance;

/**
 * The span and real discount rate of a project. Yearly costs fall at the end of each year, a replacement at the
 * fractional year when a life ends, and salvage, linear in the life left, at the end of the project.
 */
public record LifeCycle(int years, double discountRate) {
    /** Keeps rounding from buying a replacement on a project's last day. */
    private static final double LIVES_TOLERANCE = 1e-9;

    public double discountFactor(double year) {
        return Math.pow(1 + discountRate, -year);
    }

    /** The present value of 1 paid at the end of every year: the inverse of the capital recovery factor. */
    public double annuityFactor() {
        return sumOfDiscountFactors(1, 0, years);
    }

    public Costs presentCost(Asset asset) {
        return new Costs(
                asset.investment(),
                asset.replacementPrice() * sumOfDiscountFactors(asset.lifeYears(), 0, replacements(asset)),
                asset.yearlyOperation() * annuityFactor(),
                asset.yearlyEnergy() * annuityFactor(),
                -salvage(asset) * discountFactor(years));
    }

    /** What is paid in one year, not discounted. Year 0 is the investment. */
    public Costs cashFlow(Asset asset, int year) {
        if (year == 0) {
            return new Costs(asset.investment(), 0, 0, 0, 0);
        }
        double bought = replacementsBy(asset, year) - replacementsBy(asset, year - 1);
        return new Costs(
                0,
                bought * asset.replacementPrice(),
                asset.yearlyOperation(),
                asset.yearlyEnergy(),
                year == years ? -salvage(asset) : 0);
    }

    /** The present value of {@link #cashFlow}. Over all years these add up to {@link #presentCost}. */
    public double discountedCashFlow(Asset asset, int year) {
        Costs paid = cashFlow(asset, year);
        double replacements = year == 0
                ? 0
                : sumOfDiscountFactors(asset.lifeYears(), replacementsBy(asset, year - 1), replacementsBy(asset, year));
        return (paid.total() - paid.replacement()) * discountFactor(year) + asset.replacementPrice() * replacements;
    }

    /** How many times the asset is replaced within the project. */
    public double replacements(Asset asset) {
        return Math.max(0, Math.ceil(years / asset.lifeYears() - LIVES_TOLERANCE) - 1);
    }

    private double replacementsBy(Asset asset, int year) {
        return Math.min(replacements(asset), Math.floor(year / asset.lifeYears() + LIVES_TOLERANCE));
    }

    private double salvage(Asset asset) {
        double replacements = replacements(asset);
        double shareLeft = Math.max(0, replacements + 1 - years / asset.lifeYears());
        return shareLeft * (replacements == 0 ? asset.investment() : asset.replacementPrice());
    }

    /** Over payments number {@code after + 1} to {@code last}, in closed form, since a life may be very short. */
    private double sumOfDiscountFactors(double intervalYears, double after, double last) {
        double count = last - after;
        if (count <= 0 || discountRate == 0) {
            return Math.max(0, count);
        }
        double logFactor = -intervalYears * Math.log1p(discountRate);
        return Math.exp(logFactor * (after + 1)) * Math.expm1(logFactor * count) / Math.expm1(logFactor);
    }
}
