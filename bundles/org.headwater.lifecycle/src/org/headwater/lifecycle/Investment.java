package org.headwater.lifecycle;

/** The energy and the carbon that one part takes, over a whole life. */
record Investment(String part, double energyGj, double carbonKg) {
    Investment times(double count) {
        return new Investment(part, count * energyGj, count * carbonKg);
    }

    Investment plus(Investment other) {
        return new Investment(part, energyGj + other.energyGj, carbonKg + other.carbonKg);
    }
}
