package org.headwater.series.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.summary.Moments;

/** The spells in which a sensor that otherwise moves gave one value for longer than nature does. */
public final class Stalls {
    private static final int DAY = 86_400;
    private static final int FEWEST_ROWS = 7;
    /** Less of the record than this hardly moves a result. */
    private static final double SHARE_TO_TELL = 0.01;
    /** With more, too little is left to fill the gaps from. */
    private static final double MOST_REPAIRED = 0.45;
    /** A column that changes more seldom than this is made of steps, and was not measured. */
    private static final double LEAST_CHANGING_SHARE = 0.25;

    private static final double BRIGHT_W_PER_M2 = 50;

    private record Spell(int first, int end) {
        int rows() {
            return end - first;
        }
    }

    private final TimeAxis axis;
    private final double[] values;
    private final Quantity quantity;
    private final List<Spell> spells = new ArrayList<>();

    private Stalls(TimeAxis axis, double[] values, Quantity quantity) {
        this.axis = axis;
        this.values = values;
        this.quantity = quantity;
    }

    /**
     * @param values in the quantity's canonical unit
     * @param quantity power only for a load, since a plant may well stand still
     */
    public static Optional<Stalls> find(TimeAxis axis, double[] values, Quantity quantity) {
        Stalls stalls = new Stalls(axis, values, quantity);
        int changes = 0;
        int otherRows = 0;
        int first = 0;
        for (int row = 1; row <= values.length; row++) {
            if (row == values.length || values[row] != values[first]) {
                Spell spell = new Spell(first, row);
                if (stalls.isStalled(spell)) {
                    stalls.spells.add(spell);
                } else if (!Double.isNaN(values[first])) {
                    changes++;
                    otherRows += spell.rows();
                }
                first = row;
            }
        }
        boolean moves = changes >= FEWEST_ROWS && changes >= LEAST_CHANGING_SHARE * otherRows;
        boolean dead = otherRows == 0
                && quantity != Quantity.AIR_TEMPERATURE
                && stalls.spells.stream().allMatch(spell -> values[spell.first] == 0);
        return (moves || dead) && stalls.share() >= SHARE_TO_TELL ? Optional.of(stalls) : Optional.empty();
    }

    private boolean isStalled(Spell spell) {
        if (spell.rows() < FEWEST_ROWS) {
            return false;
        }
        double days = seconds(spell) / (double) DAY;
        boolean zero = values[spell.first] == 0;
        return switch (quantity) {
            case WIND_SPEED -> days >= (zero ? 2 : 1);
            case AIR_TEMPERATURE -> days >= 2;
            // The polar night comes on gradually.
            case GLOBAL_IRRADIANCE -> days >= 1.5 && (!zero || bordersOnBrightDay(spell));
            case POWER -> days >= 7;
            default -> false;
        };
    }

    private boolean bordersOnBrightDay(Spell spell) {
        int day = Math.max(1, DAY / axis.stepSeconds());
        return IntStream.range(Math.max(0, spell.first - day), Math.min(values.length, spell.end + day))
                .anyMatch(row -> values[row] > BRIGHT_W_PER_M2);
    }

    private long seconds(Spell spell) {
        return (long) spell.rows() * axis.stepSeconds();
    }

    private double share() {
        return spells.stream().mapToInt(Spell::rows).sum() / (double) values.length;
    }

    /** Whether enough good readings remain to stand in for the stalled ones. */
    public boolean canRepair() {
        return share() <= MOST_REPAIRED;
    }

    /** The values with NaN in every spell. */
    public double[] asGaps() {
        double[] repaired = values.clone();
        spells.forEach(spell -> Arrays.fill(repaired, spell.first, spell.end, Double.NaN));
        return repaired;
    }

    /** What was found, as the rest of a sentence that starts with the column's name. */
    public String finding() {
        Spell longest =
                spells.stream().max(Comparator.comparingInt(Spell::rows)).orElseThrow();
        return (values[longest.first] == 0 ? "stays at zero" : "stays at one value") + " from "
                + Moments.of(axis, axis.start(longest.first)) + " to " + Moments.of(axis, axis.end(longest.end - 1))
                + ", as a dead or stalled sensor does. Such spells are " + Math.round(100 * share())
                + " % of the record.";
    }
}
