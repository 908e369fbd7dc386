package org.headwater.gis.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.headwater.model.InputException;

/** Brings the tiles of one grid to one unit. */
final class TileUnits {
    private TileUnits() {}

    /** Tiles in differing units of length are turned into metres. Any other difference is refused. */
    static List<Piece> unified(List<Piece> tiles, List<String> notes, List<String> warnings) throws InputException {
        List<Piece> stating =
                tiles.stream().filter(tile -> !tile.unit().isEmpty()).toList();
        if (stating.isEmpty()) {
            return tiles;
        }
        Piece first = stating.get(0);
        boolean mixed = stating.stream().anyMatch(tile -> !isSame(tile.unit(), first.unit()));
        String unit = mixed ? "m" : first.unit();
        if (mixed) {
            notes.add("Its tiles are in differing units, and were all turned into metres.");
        }
        if (mixed || !isSame(unit, "m")) {
            tiles.stream()
                    .filter(tile -> tile.unit().isEmpty())
                    .findFirst()
                    .ifPresent(tile -> warnings.add("Tiles that state no unit, such as "
                            + tile.file().getFileName() + ", were taken to be in " + unit + "."));
        }
        List<Piece> unified = new ArrayList<>();
        for (Piece tile : tiles) {
            Optional<Double> factor =
                    mixed && !tile.unit().isEmpty() ? HeightUnits.metres(tile.unit()) : Optional.of(1.0);
            if (factor.isEmpty()) {
                Piece other = stating.stream()
                        .filter(each -> !isSame(each.unit(), tile.unit()))
                        .findFirst()
                        .orElseThrow();
                throw new InputException(
                        tile.file(),
                        "",
                        "its unit is \"" + tile.unit() + "\", but that of "
                                + other.file().getFileName() + " is \"" + other.unit()
                                + "\"; keep only the tiles of one grid in the folder");
            }
            unified.add(tile.in(unit, factor.get()));
        }
        return unified;
    }

    private static boolean isSame(String one, String other) {
        Optional<Double> metres = HeightUnits.metres(one);
        return metres.isPresent()
                ? metres.equals(HeightUnits.metres(other))
                : spelling(one).equals(spelling(other));
    }

    private static String spelling(String unit) {
        return unit.toLowerCase(Locale.ROOT).replaceAll("[ *^.]", "");
    }
}
