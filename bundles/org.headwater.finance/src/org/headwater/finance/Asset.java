package org.headwater.finance;

/**
 * Something bought at the start of a project, run, and replaced whenever its life ends.
 *
 * @param lifeYears may be infinite
 * @param yearlyEnergy fuel and electricity bought, less electricity sold
 */
public record Asset(
        double investment, double replacementPrice, double lifeYears, double yearlyOperation, double yearlyEnergy) {}
