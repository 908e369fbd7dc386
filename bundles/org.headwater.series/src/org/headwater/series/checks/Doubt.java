package org.headwater.series.checks;

/**
 * Something in a column that was guessed or repaired, or that cannot be right.
 *
 * @param finding what is wrong and what was done, in sentences that follow the column's name
 * @param setting the feature of the model's file element that settles it
 */
public record Doubt(String column, String finding, String setting) {
    /** As a warning. */
    public String sentence() {
        return "\"" + column + "\" " + finding + " The setting is \"" + setting + "\".";
    }
}
