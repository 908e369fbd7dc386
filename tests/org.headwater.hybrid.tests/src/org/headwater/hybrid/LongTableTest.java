package org.headwater.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A market's table that gives demand and price for each of several regions. */
class LongTableTest {
    @TempDir
    Path folder;

    @Test
    void aRegionNamesItsPriceForAGridAndItsDemandForALoad() throws IOException, InputException {
        StringBuilder text = new StringBuilder("time,region,demand (kW),price (NZD/kWh)\n");
        for (int hour = 0; hour < 14 * 24; hour++) {
            String time = LocalDateTime.of(2018, 1, 1, 0, 0).plusHours(hour) + "+12:00";
            text.append(time + ",North,2,0.1\n" + time + ",South,5,0.3\n");
        }
        Files.writeString(folder.resolve("market.csv"), text);
        String south = "<data type='site:SeriesFile' id='%s' file='market.csv' column='South'/>";
        Project project = Systems.of(
                folder,
                south.formatted("demand") + south.formatted("price"),
                "SeriesLoad series='demand'",
                "GridConnection importPriceSeries='price'");
        assertEquals(5 * 0.3 * 8760, Models.figure(Systems.run(project), "running_cost"), 1e-6);
    }
}
