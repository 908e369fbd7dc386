package org.headwater.gis.lerc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * What a LERC image says of itself.
 *
 * @param depth the values in each cell
 * @param step between the values that can be stored, which is twice the largest error
 * @param storedNoData stands for {@code noData} among the values of a cell; NaN if nothing does
 */
record Header(
        int version,
        int rows,
        int columns,
        int depth,
        int validCells,
        int blockSide,
        NumberType type,
        double step,
        double minimum,
        double maximum,
        double storedNoData,
        double noData) {
    private static final String SIGNATURE = "Lerc2 ";
    private static final int CHECKED_FROM = 14;
    private static final int CHECKSUM_MODULUS = 65_535;

    static Header read(ByteBuffer in) throws IOException {
        int version = version(in);
        int checksum = version >= 3 ? in.getInt() : 0;
        int rows = in.getInt();
        int columns = in.getInt();
        int depth = version >= 4 ? in.getInt() : 1;
        int validCells = in.getInt();
        int blockSide = in.getInt();
        int size = in.getInt();
        Lerc.require(rows > 0 && columns > 0 && depth > 0 && blockSide > 0 && size <= in.limit());
        Lerc.require(version < 3 || checksum == fletcher32(in, size));
        NumberType type = NumberType.values()[in.getInt()];
        // Version 6 adds the number of images that follow, and four flags of a byte each.
        boolean hasNoData = version >= 6 && (in.getLong() >> Integer.SIZE & 0xFF) != 0;
        double step = 2 * in.getDouble();
        double minimum = in.getDouble();
        double maximum = in.getDouble();
        double stored = version >= 6 ? in.getDouble() : Double.NaN;
        double noData = version >= 6 ? in.getDouble() : Double.NaN;
        return new Header(
                version,
                rows,
                columns,
                depth,
                validCells,
                blockSide,
                type,
                step,
                minimum,
                maximum,
                hasNoData ? stored : Double.NaN,
                noData);
    }

    int cells() {
        return rows * columns;
    }

    private static int version(ByteBuffer in) throws IOException {
        byte[] signature = new byte[SIGNATURE.length()];
        in.get(signature);
        String start = new String(signature, StandardCharsets.US_ASCII);
        int version = start.equals("CntZIm") ? 1 : in.getInt();
        Lerc.require(version == 1 || start.equals(SIGNATURE));
        if (version < 2 || version > Lerc.NEWEST_VERSION) {
            throw new IOException(
                    "it is in version " + version + " of LERC; convert it with gdal_translate -co COMPRESS=DEFLATE");
        }
        return version;
    }

    /** Its sums run from 1 to the modulus, and are never 0. */
    private static int fletcher32(ByteBuffer in, int end) {
        long words = 0;
        long sums = 0;
        for (int at = CHECKED_FROM; at < end; at += 2) {
            words += Byte.toUnsignedInt(in.get(at)) << Byte.SIZE
                    | (at + 1 < end ? Byte.toUnsignedInt(in.get(at + 1)) : 0);
            sums += words;
            if (sums > Long.MAX_VALUE / 2) {
                sums %= CHECKSUM_MODULUS;
            }
        }
        return Math.floorMod(sums - 1, CHECKSUM_MODULUS) + 1 << Short.SIZE
                | Math.floorMod(words - 1, CHECKSUM_MODULUS) + 1;
    }
}
