package org.headwater.hybrid.plant;

/** What a node balances. Every carrier is measured in kW and kWh: water by its potential energy. */
public enum Carrier {
    ELECTRICITY,
    WATER
}
