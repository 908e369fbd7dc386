package org.headwater.gis.raster;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The two horizontal axes, and how chapters 4 and 5 of the CF conventions mark their coordinates. */
public enum NetCdfAxis {
    EAST("longitude", "e(ast)?", "x", "lon.*|easting|rlon", "(.*_)?long?|.*longitude"),
    NORTH("latitude", "n(orth)?", "y", "lat.*|northing|rlat", "(.*_)?lat|.*latitude");

    private final String standardName;
    private final String degreeUnits;
    private final String letter;
    private final String axisNames;
    private final String degreeNames;

    NetCdfAxis(String standardName, String compassPoint, String letter, String axisNames, String degreeNames) {
        this.standardName = standardName;
        this.degreeUnits = "(?i)degrees?[_ ]?" + compassPoint;
        this.letter = letter;
        this.axisNames = "(?i)" + letter + "|" + axisNames;
        this.degreeNames = "(?i)" + degreeNames;
    }

    /** The true longitudes or latitudes of a variable's values, which may have any of its dimensions, or none. */
    public Optional<Variable> degrees(List<Variable> all, Variable of) {
        List<String> named = List.of(of.text("coordinates").split("\\s+"));
        return all.stream()
                .filter(each -> isDegrees(each) && of.dimensions().containsAll(each.dimensions()))
                .min(Comparator.comparing((Variable each) -> !named.contains(each.name()))
                        .thenComparing(each -> each.shape().length == 0)
                        .thenComparing(each -> !each.standardName().equals(standardName)));
    }

    /** Whether it holds true longitudes or latitudes. */
    public boolean isDegrees(Variable variable) {
        return !isRotated(variable)
                && !variable.standardName().startsWith("projection_")
                && (variable.standardName().equals(standardName)
                        || variable.units().matches(degreeUnits)
                        || variable.name().matches(degreeNames));
    }

    /** The coordinate that runs along one dimension of a grid. */
    Optional<Variable> along(List<Variable> all, Variable grid) {
        return all.stream()
                .filter(each -> each.shape().length == 1 && each.shape()[0] > 1)
                .filter(each -> grid.dimensions().containsAll(each.dimensions()) && marks(each))
                .min(Comparator.comparing(each -> !each.dimensions().contains(each.name())));
    }

    static boolean isRotated(Variable variable) {
        return variable.standardName().matches("grid_l(at|ong)itude")
                || variable.name().matches("(?i)rl(at|on)");
    }

    private boolean marks(Variable variable) {
        // WAVEWATCH III calls its stations and frequencies X and Y, so that attribute needs a unit of place.
        return isDegrees(variable)
                || variable.name().matches(axisNames)
                || variable.standardName().matches("grid_" + standardName + "|projection_" + letter + "_.*coordinate")
                || (variable.text("axis").equalsIgnoreCase(letter)
                        && NetCdfMapping.metres(variable.units()).isPresent());
    }
}
