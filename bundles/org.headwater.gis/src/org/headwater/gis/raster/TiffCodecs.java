package org.headwater.gis.raster;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.headwater.gis.lerc.Lerc;

/** Undoes a TIFF's compression and prediction. None writes more than the block is said to hold. */
final class TiffCodecs {
    static final int NONE = 1;
    static final int LERC = 34_887;

    private static final int LZW = 5;
    private static final int PACK_BITS = 32_773;
    private static final int ZSTANDARD = 50_000;
    private static final Set<Integer> KNOWN = Set.of(NONE, LZW, 8, 32_946, PACK_BITS, ZSTANDARD, LERC);
    private static final Map<Integer, String> REFUSED =
            Map.of(2, "CCITT", 3, "CCITT", 4, "CCITT", 7, "JPEG", 50_002, "JPEG XL", 34_925, "LZMA", 50_001, "WebP");
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    private TiffCodecs() {}

    static boolean isKnown(int compression) {
        return KNOWN.contains(compression);
    }

    /** The others ignore the predictor's tag. */
    static boolean isPredicted(int compression) {
        return compression != NONE && compression != LERC && compression != PACK_BITS;
    }

    static String nameOfUnknown(int compression) {
        return REFUSED.getOrDefault(compression, "method " + compression);
    }

    /** The most bytes that one packed byte can stand for. LZW's 1,400 is the most of the older methods. */
    static int tightestRatio(int compression) {
        return switch (compression) {
            case LERC -> Integer.MAX_VALUE;
            case ZSTANDARD -> 1 << 15;
            default -> 1500;
        };
    }

    /** @param wrapping what was applied after LERC: 0 for nothing, 1 for deflate and 2 for Zstandard */
    static byte[] expandLerc(int wrapping, byte[] packed, int columns, int rows, TiffSamples samples)
            throws IOException {
        InputStream stored = new ByteArrayInputStream(packed);
        try (InputStream in = switch (wrapping) {
            case 0 -> stored;
            case 1 -> new InflaterInputStream(stored);
            case 2 -> new ZstdInputStreamNoFinalizer(stored);
            default -> throw new IOException("its LERC data are compressed again by the unknown method " + wrapping);
        }) {
            // At worst LERC adds a header and a mask to the plain samples.
            byte[] image = in.readNBytes(Math.toIntExact(2 * samples.bytes(columns) * rows + (1 << 16)));
            return Lerc.decode(image, columns, rows, samples.bands(), samples.bytes());
        }
    }

    static byte[] expand(int compression, byte[] packed, int size) throws IOException {
        byte[] plain = new byte[size];
        int made = switch (compression) {
            case LZW -> lzw(packed, plain);
            case PACK_BITS -> packBits(packed, plain);
            case ZSTANDARD -> fill(plain, new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(packed)));
            default -> fill(plain, new InflaterInputStream(new ByteArrayInputStream(packed)));
        };
        if (made < size) {
            throw new EOFException("it is damaged or cut short");
        }
        return plain;
    }

    /** Each sample of a row was stored as its difference from the one before in its band. */
    static void addDifferences(ByteBuffer row, int width, int bands) {
        for (int at = width * bands, back = at; at < row.limit(); at += width) {
            switch (width) {
                case 1 -> row.put(at, (byte) (row.get(at) + row.get(at - back)));
                case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - back)));
                case 4 -> row.putInt(at, row.getInt(at) + row.getInt(at - back));
                default -> row.putLong(at, row.getLong(at) + row.getLong(at - back));
            }
        }
    }

    /** The floating-point predictor stores the first bytes of all samples, then the second, and so on, as differences. */
    static ByteBuffer gatherFloats(ByteBuffer row, int width, int bands) {
        addDifferences(row, 1, bands);
        int count = row.limit() / width;
        byte[] gathered = new byte[row.limit()];
        for (int plane = 0; plane < width; plane++) {
            for (int i = 0; i < count; i++) {
                gathered[i * width + plane] = row.get(plane * count + i);
            }
        }
        return ByteBuffer.wrap(gathered);
    }

    private static int fill(byte[] plain, InputStream in) throws IOException {
        try (in) {
            return in.readNBytes(plain, 0, plain.length);
        }
    }

    private static int packBits(byte[] packed, byte[] plain) {
        int made = 0;
        for (int at = 0; at + 1 < packed.length && made < plain.length; ) {
            int code = packed[at++];
            int count = code == Byte.MIN_VALUE ? 0 : Math.min(plain.length - made, Math.abs(code) + 1);
            if (code >= 0) {
                System.arraycopy(packed, at, plain, made, count);
                at += count;
            } else if (count > 0) {
                Arrays.fill(plain, made, made + count, packed[at++]);
            }
            made += count;
        }
        return made;
    }

    /** Each new code stands for the run that was last written and one byte more, so it is a place in the output. */
    private static int lzw(byte[] packed, byte[] plain) {
        int[] starts = new int[CODES + 1];
        int next = END;
        int made = 0;
        long bits = 0;
        for (int at = 0, held = 0; made < plain.length; ) {
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
            for (; held < width && at < packed.length; held += Byte.SIZE) {
                bits = bits << Byte.SIZE | packed[at++] & 0xFF;
            }
            held -= width;
            int code = (int) (bits >> held) & (1 << width) - 1;
            if (held < 0 || code == END || code > next) {
                break;
            }
            next = code == CLEAR ? END : Math.min(CODES, next + 1);
            starts[next] = made;
            if (code < CLEAR) {
                plain[made++] = (byte) code;
            } else if (code > END) {
                for (int from = starts[code], last = starts[code + 1]; from <= last && made < plain.length; ) {
                    plain[made++] = plain[from++];
                }
            }
        }
        return made;
    }
}
