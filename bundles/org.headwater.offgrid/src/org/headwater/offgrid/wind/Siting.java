package org.headwater.offgrid.wind;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.headwater.offgrid.model.offgrid.Landform;
import org.headwater.offgrid.model.offgrid.WindDesign;

/** One of the guide's rules for placing a turbine, and how the site does by it. */
record Siting(String rule, String verdict, boolean good) {
    static List<Siting> of(WindDesign design) {
        List<Siting> checks = new ArrayList<>();
        checks.add(new Siting(
                "Landform",
                switch (design.getLandform()) {
                    case FLAT -> "Good: flat and open.";
                    case HILLTOP -> "Good: a top or upper flank. No speed-up is counted.";
                    case WINDWARD_FACE -> "Fair: the top would be better.";
                    case LEE_OR_FOOT -> "Avoid the lee and the foot of a hill.";
                },
                design.getLandform() != Landform.LEE_OR_FOOT));
        if (design.getSummitSlope() != null) {
            checks.add(slope(design.getSummitSlope()));
        }
        if (design.getObstacleHeight() > 0) {
            checks.add(obstacle(design.getObstacleHeight(), design.getObstacleDistance(), design.getHubHeight()));
        }
        if (design.getCliffHeight() > 0) {
            double heights = design.getCliffDistance() / design.getCliffHeight();
            boolean good = design.getCliffHeight() < 30 && heights >= 0.25 && heights <= 2.5;
            checks.add(new Siting(
                    "Cliff",
                    good
                            ? "Good."
                            : "Stand 0.25 to 2.5 cliff heights from the edge; above a cliff of 30 m, measure first.",
                    good));
        }
        if (design.getFromStation() != null) {
            boolean good = design.getLandform() == Landform.FLAT && design.getFromStation() <= 30;
            checks.add(new Siting(
                    "Station data",
                    good
                            ? "Good."
                            : "A station's wind carries 30 km over flat land, 90 km if very flat, and not at all in hills.",
                    good));
        }
        if (requireNonNullElse(design.getTreeDeformation(), 0) > 5) {
            checks.add(new Siting("Trees", "Trees so bent mark a site that is dangerous for a turbine.", false));
        }
        return checks;
    }

    private static Siting slope(double slope) {
        boolean good = slope >= 0.05 && slope <= 0.5;
        return new Siting(
                "Slope near the top",
                !good
                        ? "Avoid slopes under 5 % and over 50 %."
                        : slope >= 0.23 ? "Ideal." : slope >= 0.135 ? "Very good." : slope >= 0.075 ? "Good." : "Fair.",
                good);
    }

    private static Siting obstacle(double heightM, double downwindM, double hubM) {
        boolean clear = downwindM <= -2 * heightM || downwindM >= 10 * heightM || hubM >= 2 * heightM;
        boolean above = Math.abs(downwindM) > 100 || hubM >= heightM + 10;
        return new Siting(
                "Obstacle",
                !clear
                        ? "Stand twice its height upwind, ten times downwind, or twice as high."
                        : !above ? "Keep the hub 10 m above anything within 100 m." : "Good.",
                clear && above);
    }
}
