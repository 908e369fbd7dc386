import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes a square of synthetic mountains as HGT tiles of 30 m cells. A larger square has more of the same kind. */
public final class Mountains {
    private static final int TILE = 3600;
    private static final double CELL_M = 30.9;
    private static final double RANGE_M = 24_000;
    private static final double SPUR_M = 5000;
    private static final double RIVER_FALL = 0.0015;

    private Mountains() {}

    /** Takes the millions of cells, and a folder. */
    public static void main(String[] arguments) throws IOException {
        int side = (int) Math.round(Math.sqrt(1e6 * Double.parseDouble(arguments[0])));
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        for (int north = 0; north < side; north += TILE) {
            for (int east = 0; east < side; east += TILE) {
                String name = String.format(Locale.ROOT, "N%02dE%03d.hgt", north / TILE, east / TILE);
                Files.write(folder.resolve(name), tile(east, north, side));
            }
        }
    }

    private static byte[] tile(int east, int north, int side) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * (TILE + 1) * (TILE + 1));
        IntStream.rangeClosed(0, TILE).parallel().forEach(row -> {
            for (int column = 0; column <= TILE; column++) {
                int x = east + column;
                int y = north + TILE - row;
                bytes.putShort(
                        2 * (row * (TILE + 1) + column),
                        x < side && y < side ? (short) heightM(x * CELL_M, y * CELL_M) : Short.MIN_VALUE);
            }
        });
        return bytes.array();
    }

    /** Winding valleys that fall to the south, between ranges that side valleys cut into spurs. */
    private static double heightM(double x, double y) {
        double windingX = x + 3000 * noise(x / 9000, y / 9000, 1);
        double windingY = y + 1500 * noise(x / 4000, y / 4000, 2);
        double range = Math.abs(2 * Math.IEEEremainder(windingX / RANGE_M, 1));
        double spur = Math.abs(2 * Math.IEEEremainder(windingY / SPUR_M, 1));
        double roughM = 0;
        for (double sizeM = 2400; sizeM > 100; sizeM /= 2) {
            roughM += 0.09 * sizeM * Math.abs(noise(x / sizeM, y / sizeM, (int) sizeM));
        }
        double shelter = Math.min(1, 5 * range);
        return 20 + RIVER_FALL * y + 800 * range + shelter * (500 * spur + (0.3 + spur) * roughM);
    }

    /** Smooth, between -1 and 1. */
    private static double noise(double x, double y, int seed) {
        long column = (long) Math.floor(x);
        long row = (long) Math.floor(y);
        double across = eased(x - column);
        double up = eased(y - row);
        return (1 - up) * ((1 - across) * corner(column, row, seed) + across * corner(column + 1, row, seed))
                + up * ((1 - across) * corner(column, row + 1, seed) + across * corner(column + 1, row + 1, seed));
    }

    private static double eased(double share) {
        return share * share * (3 - 2 * share);
    }

    /** The mixing step of SplitMix64. */
    private static double corner(long column, long row, int seed) {
        long bits = (column * 1_000_003 + row) * 0x9E3779B97F4A7C15L + seed;
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits / 0x1p63;
    }
}
