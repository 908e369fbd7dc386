package org.headwater.hybrid.optimal;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.Plan;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Machine;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Passive;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;
import org.headwater.hybrid.water.LinearScheme;

/**
 * A plant with each scheme put in general parts: its lakes as stores of potential energy, and its machines as converters
 * in bands of falling efficiency. The other parts keep their places, and the new ones follow them.
 */
public final class LinearPlant {
    private final Plant original;
    private final List<LinearScheme> schemes;
    private final List<Carrier> nodes;
    private final List<Part> parts;

    /** By the index of a machine. */
    private final Map<Integer, List<Converter>> bands = new HashMap<>();

    /** By scheme: its upper lake, and its lower one if that is planned too. */
    private final List<List<Store>> lakes = new ArrayList<>();

    private final Plant plant;

    private LinearPlant(Plant original, List<LinearScheme> schemes) {
        this.original = original;
        this.schemes = schemes;
        nodes = new ArrayList<>(original.nodes());
        parts = new ArrayList<>(original.parts());
        original.parts(Machine.class).forEach(machine -> parts.set(machine.index(), new Passive(machine.index())));
        schemes.forEach(this::add);
        plant = schemes.isEmpty()
                ? original
                : new Plant(nodes, parts, List.of(), original.timeline(), original.years(), original.requirements());
    }

    /** With the water coming and going as it would if the machines stood still. */
    public static LinearPlant of(Plant plant) {
        return new LinearPlant(
                plant,
                plant.schemes().stream()
                        .map(scheme -> LinearScheme.whenIdle(
                                scheme, plant.timeline(), plant.parts().size()))
                        .toList());
    }

    /** With the water coming and going as it did in a run, which takes up whatever the linear form had missed. */
    static LinearPlant after(Trajectory run) {
        Plant plant = run.plant();
        return new LinearPlant(
                plant,
                run.schemes().stream()
                        .map(operation -> LinearScheme.after(
                                operation,
                                plant.parts().size(),
                                part -> run.powerKw(plant.parts().get(part))))
                        .toList());
    }

    /** With every doubt settled in the scheme's favour, so that its least cost is a bound for the true one. */
    static LinearPlant atBest(Plant plant) {
        return new LinearPlant(
                plant,
                plant.schemes().stream()
                        .map(scheme -> LinearScheme.atBest(
                                scheme, plant.timeline(), plant.parts().size()))
                        .toList());
    }

    private void add(LinearScheme scheme) {
        double waterKw =
                scheme.bands().stream().mapToDouble(LinearScheme.Band::waterKw).sum();
        Store upper = addLake(scheme.upper(), waterKw);
        Store lower = scheme.lower() == null ? null : addLake(scheme.lower(), waterKw);
        lakes.add(lower == null ? List.of(upper) : List.of(upper, lower));
        for (LinearScheme.Band band : scheme.bands()) {
            int bus = original.parts().get(band.part()).node();
            double waterPerKw = band.waterKw() / band.electricKw();
            List<Converter.Port> ports = lower == null
                    ? List.of()
                    : List.of(new Converter.Port(lower.node(), band.generates() ? waterPerKw : -1));
            double[] limitsKw = band.electricLimitsKw();
            Converter converter = band.generates()
                    ? new Converter(parts.size(), upper.node(), bus, 1 / waterPerKw, band.electricKw(), 0, null, ports)
                    : new Converter(
                            parts.size(),
                            bus,
                            upper.node(),
                            waterPerKw,
                            band.waterKw(),
                            0,
                            limitsKw == null ? null : StepValues.times(limitsKw, waterPerKw),
                            ports);
            parts.add(converter);
            bands.computeIfAbsent(band.part(), machine -> new ArrayList<>()).add(converter);
        }
    }

    private Store addLake(LinearScheme.Lake lake, double machinesKw) {
        int node = nodes.size();
        nodes.add(Carrier.WATER);
        parts.add(new Supply(
                parts.size(),
                node,
                "water",
                0,
                Arrays.stream(lake.gainKw()).map(StepValues::positive).toArray()));
        parts.add(new Demand(
                parts.size(),
                node,
                Arrays.stream(lake.gainKw()).map(kw -> positive(-kw)).toArray()));
        Store store = Store.ideal(
                parts.size(),
                node,
                new Store.Levels(lake.capacityKwh(), 0, lake.capacityKwh(), lake.initialKwh(), lake.ceilingsKwh()),
                machinesKw + StepValues.largest(lake.gainKw()));
        parts.add(store);
        return store;
    }

    public Plant plant() {
        return plant;
    }

    /** The parts that stand for one of the original plant. */
    public List<Integer> partsOf(int part) {
        return bands.containsKey(part)
                ? bands.get(part).stream().map(Converter::index).toList()
                : List.of(part);
    }

    /** Adds to a plan the power of each machine, in the machine's own place. */
    Trajectory withMachines(Plan plan) {
        Trajectory planned = plan.trajectory();
        for (Machine machine : original.parts(Machine.class)) {
            double[] powerKw = planned.powerKw(machine);
            Arrays.fill(powerKw, 0);
            for (Converter band : bands.getOrDefault(machine.index(), List.of())) {
                double perKw = machine.generates() ? 1 : -1 / band.efficiency();
                Arrays.setAll(powerKw, step -> powerKw[step] + perKw * planned.powerKw(band)[step]);
            }
        }
        return planned;
    }

    /** The original plant, with its storage starting where a cyclic plan has it start. */
    Plant startingAs(Plan plan) {
        double[] initialKwh = plan.initialKwh();
        return original.withParts(
                original.parts().stream()
                        .map(part -> part instanceof Store store ? store.startingAt(initialKwh[store.index()]) : part)
                        .toList(),
                IntStream.range(0, schemes.size())
                        .mapToObj(i -> schemes.get(i)
                                .startingAt(lakes.get(i).stream()
                                        .mapToDouble(lake -> initialKwh[lake.index()])
                                        .toArray()))
                        .toList());
    }
}
