package org.headwater.hybrid;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Rates;
import org.headwater.hybrid.plant.Requirements;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;
import org.headwater.hybrid.rules.GridCharging;
import org.headwater.hybrid.rules.Rules;
import org.headwater.study.Timeline;

/** Seeded plants of any shape, made straight from parts. */
final class RandomPlants {
    private final Random random;
    private final int steps;
    private final int stepSeconds;
    private final List<Part> parts = new ArrayList<>();
    private final double lowestPrice;

    RandomPlants(int seed, int steps, int stepSeconds) {
        random = new Random(new Random(seed).nextLong() ^ seed * 7919L);
        this.steps = steps;
        this.stepSeconds = stepSeconds;
        lowestPrice = random.nextInt(3) == 0 ? -0.2 : 0;
    }

    Random random() {
        return random;
    }

    /** Up to four buses, joined at random. */
    Plant any() {
        int buses = 1 + random.nextInt(4);
        for (int count = 3 + random.nextInt(10); count > 0; count--) {
            int near = random.nextInt(buses);
            int far = random.nextInt(buses);
            switch (random.nextInt(9)) {
                case 0, 1 -> demand(near);
                case 2, 3 -> supply(near, true);
                case 4, 5 -> store(near);
                case 6 -> generator(near);
                case 7 -> market(near);
                default -> buffer(near);
            }
            if (far != near) {
                converter(near, far);
            }
        }
        return plant(buses);
    }

    /** One store on a chain of up to three buses. */
    Plant withOneStore(int generators) {
        int buses = 1 + random.nextInt(3);
        for (int bus = 1; bus < buses; bus++) {
            converter(bus - 1, bus);
        }
        store(random.nextInt(buses));
        demand(random.nextInt(buses));
        supply(random.nextInt(buses), false);
        for (int count = random.nextInt(generators == 0 ? 1 : 0, 3); count > 0; count--) {
            market(random.nextInt(buses));
        }
        for (int count = generators; count > 0; count--) {
            generator(random.nextInt(buses));
        }
        return plant(buses);
    }

    /** Of the layout that lanes can run, with bus 0 as the main one. */
    Plant forLanes() {
        int buses = 1 + random.nextInt(2);
        if (buses == 2) {
            int near = random.nextInt(2);
            converter(near, 1 - near);
            supply(1, false);
        }
        demand(0);
        supply(0, true);
        if (random.nextInt(5) > 0) {
            store(random.nextInt(buses));
        }
        if (random.nextInt(3) == 0) {
            market(0);
        }
        if (random.nextInt(3) == 0) {
            buffer(0);
        }
        for (int count = random.nextInt(4); count > 0; count--) {
            generator(0);
        }
        return plant(buses);
    }

    /** The same plant with its converter, store, generators and some supplies made afresh. */
    Plant otherDesign(Plant plant) {
        parts.clear();
        for (Part part : plant.parts()) {
            if (part instanceof Store) {
                store(part.node());
            } else if (part instanceof Generator) {
                generator(part.node());
            } else if (part instanceof Converter converter) {
                converter(converter.node(), converter.farNode());
            } else if (part instanceof Supply && random.nextInt(8) == 0) {
                supply(part.node(), part.node() == 0);
            } else {
                parts.add(part);
            }
        }
        return plant.withParts(List.copyOf(parts), List.of());
    }

    Rules rules() {
        boolean[] inSetHours = new boolean[random.nextInt(4) == 0 ? steps : 0];
        for (int step = 0; step < inSetHours.length; step++) {
            inSetHours[step] = step % 24 < 7;
        }
        return new Rules(
                Rules.Rule.values()[random.nextInt(2)],
                random.nextDouble(),
                new GridCharging(
                        random.nextInt(4) == 0 ? 0.3 : Double.NEGATIVE_INFINITY,
                        inSetHours,
                        random.nextDouble(0.3, 1)));
    }

    private Plant plant(int buses) {
        Requirements requirements = new Requirements(
                random.nextInt(3) == 0 ? 0.2 : 0, random.nextInt(3) == 0 ? 0.3 : 0, OptionalDouble.of(5));
        return new Plant(
                Collections.nCopies(buses, Carrier.ELECTRICITY),
                List.copyOf(parts),
                List.of(),
                new Timeline(Instant.EPOCH, stepSeconds, steps, ZoneOffset.UTC),
                steps * stepSeconds / (8760 * 3600.0),
                requirements);
    }

    private double size() {
        return random.nextInt(10) == 0 ? 0 : 100 * random.nextDouble();
    }

    private double[] series(double size, double offset) {
        return random.doubles(steps)
                .map(value -> (Math.max(0, value - 0.3) - offset) * size)
                .toArray();
    }

    private void demand(int bus) {
        parts.add(new Demand(parts.size(), bus, series(2 * size(), 0)));
    }

    private void supply(int bus, boolean mayDraw) {
        double size = size();
        parts.add(new Supply(parts.size(), bus, "pv", size, series(size, mayDraw ? 0.01 : 0)));
    }

    private void store(int bus) {
        double size = size();
        double calendarYears = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextDouble(0.5, 4);
        parts.add(new Store(
                parts.size(),
                bus,
                new Store.Levels(4 * size, 0.8 * size, 3.6 * size, 2 * size, null),
                new Store.Terminal(size, random.nextDouble(0.7, 1)),
                new Store.Terminal(2 * size, random.nextDouble(0.7, 1)),
                new Rates.Life(Double.POSITIVE_INFINITY, 8000 * size, random.nextInt(3) * 300 * size, calendarYears)));
    }

    private void generator(int bus) {
        double size = size();
        Rates.Fuel fuel = new Rates.Fuel(0.1 * size, random.nextDouble(0.2, 0.4), 1, 2);
        parts.add(new Generator(
                parts.size(),
                bus,
                size,
                size * random.nextDouble(0.5),
                random.nextInt(4),
                0,
                new Rates(
                        fuel,
                        0,
                        1,
                        0,
                        0,
                        new Rates.Life(9000, Double.POSITIVE_INFINITY, 100 * size, Double.POSITIVE_INFINITY))));
    }

    private void market(int bus) {
        double size = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : size();
        double[] importPrices = random.doubles(steps, lowestPrice, 1).toArray();
        double[] exportPrices = random.nextInt(3) == 0
                ? random.doubles(steps, lowestPrice, 0.3).toArray()
                : Arrays.stream(importPrices)
                        .map(price -> price - 0.1 * Math.abs(price))
                        .toArray();
        parts.add(new Market(parts.size(), bus, size, size / 2, importPrices, exportPrices, Rates.NONE));
    }

    private void buffer(int bus) {
        double size = size();
        parts.add(new Buffer(parts.size(), bus, size, series(size / 2, 0), 5 * size, size, 2 * size));
    }

    private void converter(int near, int far) {
        double limitKw = 60 * random.nextDouble();
        parts.add(Converter.between(
                parts.size(),
                near,
                far,
                random.nextDouble(0.8, 1),
                random.nextInt(5) > 0 ? limitKw : 0,
                random.nextInt(5) > 0 ? limitKw : 0));
    }
}
