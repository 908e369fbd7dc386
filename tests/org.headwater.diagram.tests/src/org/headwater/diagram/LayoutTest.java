package org.headwater.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Device;
import org.headwater.model.system.EnergySystem;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    /** Buses in a random tree of converters, each with sources and loads. */
    private static EnergySystem random(int seed, int devices) throws InputException {
        Random random = new Random(seed);
        StringBuilder parts = new StringBuilder("<buses id='b0'/>");
        int buses = 1;
        for (int i = 0; i < devices; i++) {
            boolean link = random.nextInt(9) == 0;
            String type = link ? "Converter' kind='acLink" : random.nextBoolean() ? "FuelGenerator" : "ProfileLoad";
            parts.append("<devices type='device:%s' id='d%d'/><connections id='c%2$d' from='d%2$d' to='b%d'/>"
                    .formatted(type, i, random.nextInt(buses)));
            if (link) {
                parts.append("<buses id='b%d'/><connections id='e%d' from='d%2$d' to='b%1$d'/>".formatted(buses++, i));
            }
        }
        return Models.of(Path.of("."), "<systems id='s'>" + parts + "</systems>")
                .getSystems()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"1, 6", "2, 15", "3, 30", "4, 200"})
    void nothingOverlapsAndLinksRunSquareAndClearOfCards(int seed, int devices) throws InputException {
        EnergySystem system = random(seed, devices);
        Scene scene = Scene.of(system, Placement.of(system));
        scene.boxes()
                .forEach((node, box) -> scene.boxes()
                        .forEach((other, otherBox) -> assertFalse(
                                node != other && box.intersects(otherBox), node.getId() + " and " + other.getId())));
        scene.routes().forEach((connection, route) -> {
            for (int i = 1; i < route.size(); i++) {
                Box segment = Router.segment(route.get(i - 1), route.get(i));
                assertTrue(segment.width() == 0 || segment.height() == 0, connection.getId());
                scene.boxes()
                        .forEach((node, box) -> assertFalse(
                                node instanceof Device && box.grown(-1).intersects(segment),
                                connection.getId() + " through " + node.getId()));
            }
        });
    }

    @Test
    void movingOneNodeChangesOnlyItsPosition() throws InputException {
        EnergySystem system = random(1, 6);
        Placement.of(system).store(system);
        List<String> before = new String(ModelFiles.content(Elements.project(system)), StandardCharsets.UTF_8)
                .lines()
                .toList();
        Placement.of(system).moved(List.of(system.getDevices().get(0)), 0, 1000).store(system);
        List<String> after = new String(ModelFiles.content(Elements.project(system)), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertEquals(
                1,
                IntStream.range(0, before.size())
                        .filter(line -> !before.get(line).equals(after.get(line)))
                        .count());
    }
}
