package org.headwater.model.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, and how it was decoded.
 *
 * @param guessed whether nothing marked the encoding and the bytes are not UTF-8
 */
public record TextDecoding(String text, Charset charset, boolean guessed) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 400;

    /** Goes by a byte-order mark, then by what was stated, then by the bytes. */
    public static TextDecoding of(byte[] bytes, @Nullable Charset stated) {
        Charset marked = marked(bytes);
        Charset charset = marked != null ? marked : stated;
        if (charset == null) {
            charset = wideWithoutMark(bytes);
        }
        if (charset != null) {
            String text = new String(bytes, charset);
            return new TextDecoding(text.replaceFirst("^\uFEFF+", ""), charset, false);
        }
        // Bytes that are no UTF-8 become the replacement character, and so do not encode back to themselves.
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)
                ? new TextDecoding(text, StandardCharsets.UTF_8, false)
                : new TextDecoding(new String(bytes, WINDOWS_1252), WINDOWS_1252, true);
    }

    private static @Nullable Charset marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        return start.startsWith("fffe") || start.startsWith("feff") ? StandardCharsets.UTF_16 : null;
    }

    /** Latin text in UTF-16 has a zero in every other byte. */
    private static @Nullable Charset wideWithoutMark(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || Math.max(zeros[0], zeros[1]) <= length / 4) {
            return null;
        }
        return zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
