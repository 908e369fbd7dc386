package org.headwater.gis.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** A picture, row by row from the top, as 0xFFRRGGBB. What was transparent is white. */
public record Picture(int width, int height, int[] colours) {
    private static final long MOST_PIXELS = 40_000_000;

    public static Picture read(Path file) throws InputException {
        try (ImageInputStream in =
                new MemoryCacheImageInputStream(new ByteArrayInputStream(UserFiles.read(file, 200)))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new InputException(file, "", "it is not a JPEG, PNG or GIF picture");
            }
            ImageReader reader = readers.next();
            List<String> complaints = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
            reader.setInput(in);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if ((long) width * height
                    > Math.min(MOST_PIXELS, Runtime.getRuntime().maxMemory() / 24)) {
                throw new InputException(
                        file,
                        "",
                        "it has " + width + " by " + height
                                + " pixels, which is more than the limit of 40 million or than fit in memory");
            }
            int[] colours = reader.read(0).getRGB(0, 0, width, height, null, 0, width);
            if (complaints.stream().anyMatch(complaint -> complaint.matches("(?i).*(truncated|premature|corrupt).*"))) {
                throw new IOException(complaints.get(0));
            }
            Arrays.setAll(colours, pixel -> colours[pixel] >>> 24 < 128 ? -1 : colours[pixel] | 0xFF000000);
            return new Picture(width, height, colours);
        } catch (IOException | RuntimeException e) {
            throw new InputException(file, "", "the picture is damaged, cut short or in CMYK; save it as PNG", e);
        }
    }

    /** The median of the pixels around one, which is steadier than one pixel of a JPEG. */
    public String colourAt(int x, int y) {
        int[] around = IntStream.range(0, 9)
                .map(i -> colours[
                        Math.max(0, Math.min(height - 1, y + i / 3 - 1)) * width
                                + Math.max(0, Math.min(width - 1, x + i % 3 - 1))])
                .toArray();
        return "#"
                + IntStream.of(16, 8, 0)
                        .mapToObj(shift -> HexFormat.of().withUpperCase().toHexDigits((byte) Arrays.stream(around)
                                .map(colour -> colour >> shift & 0xFF)
                                .sorted()
                                .toArray()[4]))
                        .collect(Collectors.joining());
    }
}
