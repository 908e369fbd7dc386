package org.headwater.model.meta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.headwater.model.Curve;
import org.headwater.model.device.Dam;
import org.headwater.model.device.Device;
import org.headwater.model.device.Intake;
import org.headwater.model.device.Node;
import org.headwater.model.device.Reservoir;
import org.headwater.model.device.Tunnel;
import org.headwater.model.device.WaterBody;
import org.headwater.model.device.WaterMachine;
import org.headwater.model.device.Waterworks;
import org.headwater.model.system.EnergySystem;

/**
 * The way that water takes through one pump or turbine.
 *
 * @param tunnels on both sides of the machine
 */
public record Waterway(WaterMachine machine, WaterBody upper, WaterBody lower, List<Tunnel> tunnels) {
    /** Empty unless each side of the machine leads, through any tunnels, to a body of water of its own. */
    public static Optional<Waterway> of(WaterMachine machine) {
        List<List<Node>> sides = Wiring.neighbours(machine).stream()
                .filter(Waterworks.class::isInstance)
                .map(first -> pathsToWater(first, new HashSet<>()))
                .filter(paths -> paths.size() == 1)
                .map(paths -> paths.get(0))
                .toList();
        if (sides.size() != 2 || sides.get(0).get(0) == sides.get(1).get(0)) {
            return Optional.empty();
        }
        List<WaterBody> ends = sides.stream()
                .map(side -> (WaterBody) side.get(0))
                .sorted(Comparator.comparingDouble(Waterway::highestLevelM))
                .toList();
        return Optional.of(new Waterway(
                machine,
                ends.get(1),
                ends.get(0),
                sides.stream()
                        .flatMap(List::stream)
                        .filter(Tunnel.class::isInstance)
                        .map(Tunnel.class::cast)
                        .toList()));
    }

    /** Of the machines that are also on a bus. */
    public static List<Waterway> all(EnergySystem system) {
        return system.getDevices().stream()
                .filter(device ->
                        device instanceof WaterMachine && !Wiring.buses(device).isEmpty())
                .flatMap(device -> of((WaterMachine) device).stream())
                .toList();
    }

    public static double highestLevelM(WaterBody body) {
        return body instanceof Reservoir lake
                ? Objects.requireNonNullElse(lake.getMaximumLevel(), curveEnd(lake, true))
                : body instanceof Intake intake ? intake.getLevel() : 0;
    }

    public static double lowestLevelM(WaterBody body) {
        return body instanceof Reservoir lake
                ? Objects.requireNonNullElse(lake.getMinimumLevel(), curveEnd(lake, false))
                : highestLevelM(body);
    }

    /** With the dams of its reservoirs. */
    public List<Device> devices() {
        Stream<Device> dams = Stream.of(upper, lower)
                .flatMap(body -> Wiring.neighbours(body).stream())
                .filter(Dam.class::isInstance)
                .map(Device.class::cast);
        return Stream.of(Stream.<Device>of(machine, upper, lower), tunnels.stream(), dams)
                .<Device>flatMap(devices -> devices)
                .toList();
    }

    private static double curveEnd(Reservoir lake, boolean last) {
        Curve curve = lake.getVolumeCurve();
        return curve == null ? 0 : curve.xs()[last ? curve.size() - 1 : 0];
    }

    /** Each starts with the body that it reaches. */
    private static List<List<Node>> pathsToWater(Node from, Set<Node> seen) {
        List<List<Node>> paths = new ArrayList<>();
        if (from instanceof WaterBody) {
            paths.add(new ArrayList<>());
        } else if (from instanceof Tunnel && seen.add(from)) {
            Wiring.neighbours(from).forEach(next -> paths.addAll(pathsToWater(next, seen)));
        }
        paths.forEach(path -> path.add(from));
        return paths;
    }
}
