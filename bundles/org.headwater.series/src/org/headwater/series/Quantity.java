package org.headwater.series;

/** What a column measures. Later versions may add constants. */
public enum Quantity {
    /** Global irradiance on a horizontal plane. */
    GLOBAL_IRRADIANCE("global irradiance", "W/m2"),
    /** Beam irradiance on a plane that faces the sun. */
    DIRECT_NORMAL_IRRADIANCE("direct normal irradiance", "W/m2"),
    /** Diffuse irradiance on a horizontal plane. */
    DIFFUSE_IRRADIANCE("diffuse irradiance", "W/m2"),
    /** Global irradiance on a tilted or tracking plane. */
    PLANE_IRRADIANCE("plane-of-array irradiance", "W/m2"),
    /** Dry-bulb temperature. */
    AIR_TEMPERATURE("air temperature", "degC"),
    /** Mean wind speed. */
    WIND_SPEED("wind speed", "m/s"),
    /** Where the wind comes from, clockwise from north. */
    WIND_DIRECTION("wind direction", "deg"),
    /** Air pressure at the measuring height, not reduced to sea level. */
    PRESSURE("air pressure", "Pa"),
    /** The fraction of light that the ground reflects. */
    ALBEDO("albedo", "1"),
    /** Depth of lying snow. */
    SNOW_DEPTH("snow depth", "m"),
    /** Aerodynamic roughness length. */
    ROUGHNESS("roughness length", "m"),
    /** Mean power over each interval. */
    POWER("power", "kW"),
    /** Energy in each interval. */
    ENERGY("energy", "kWh"),
    /** Output for each unit of rated power. */
    SPECIFIC_POWER("specific power", "kW/kW"),
    /** Volume flow of water. */
    FLOW("flow", "m3/s"),
    /** Price of energy, in the project's currency. */
    PRICE("price", "/kWh"),
    /** Anything else. */
    UNKNOWN("unknown", "");

    private final String label;
    private final String canonicalUnit;

    Quantity(String label, String canonicalUnit) {
        this.label = label;
        this.canonicalUnit = canonicalUnit;
    }

    /** The name in lower case, for messages. */
    public String label() {
        return label;
    }

    /** The unit in which engines compute. A column may come in any other. */
    public String canonicalUnit() {
        return canonicalUnit;
    }
}
