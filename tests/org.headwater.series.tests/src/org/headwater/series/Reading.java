package org.headwater.series;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.testing.Checkout;

/** Reads files, real or made on the spot. */
final class Reading {
    private Reading() {}

    static DataSet shared(String path) throws InputException {
        return Services.get(SeriesFiles.class).read(Checkout.sharedData(path), ReadOptions.NONE);
    }

    static DataSet of(Path folder, byte[] content, ReadOptions options) throws IOException, InputException {
        return Services.get(SeriesFiles.class).read(Files.write(folder.resolve("data.csv"), content), options);
    }

    static DataSet of(Path folder, String text) throws IOException, InputException {
        return of(folder, text.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
    }

    static DoubleSummaryStatistics statistics(DataColumn column) {
        return Arrays.stream(column.values())
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }
}
