package org.headwater.hybrid.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.dispatch.Dispatcher;
import org.headwater.hybrid.dispatch.Part;
import org.headwater.hybrid.dispatch.Plant;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.model.hybrid.SystemStudy;
import org.headwater.hybrid.water.Scheme;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Converter;
import org.headwater.model.device.Current;
import org.headwater.model.device.Device;
import org.headwater.model.device.WaterMachine;
import org.headwater.model.device.WaterTurbine;
import org.headwater.model.device.Waterworks;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Waterway;
import org.headwater.model.meta.Wiring;
import org.headwater.model.project.Element;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.model.system.Dispatch;
import org.headwater.model.system.EnergySystem;
import org.headwater.resource.Resources;
import org.headwater.series.SeriesFiles;
import org.headwater.study.ExtensionFailure;
import org.headwater.study.StudyContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads a study's system into a plant, with the installed behaviours. */
@Component(service = Assembler.class)
public final class Assembler {
    private static final Role.Link WIRE = new Role.Link(Double.POSITIVE_INFINITY, 1, true, true);

    private final SeriesFiles files;

    @Reference
    private volatile List<DeviceBehaviour> behaviours = List.of();

    @Activate
    public Assembler(@Reference SeriesFiles files) {
        this.files = files;
    }

    public Assembly assemble(SystemStudy study, StudyContext context) throws InputException {
        EnergySystem system = study.getSystem();
        List<Waterway> ways = Waterway.all(system);
        Set<Device> waterworks =
                ways.stream().flatMap(way -> way.devices().stream()).collect(Collectors.toSet());
        List<Device> devices = system.getDevices().stream()
                .filter(device -> device instanceof Waterworks
                        ? waterworks.contains(device)
                        : Wiring.buses(device).size() >= (device instanceof Converter ? 2 : 1))
                .toList();
        if (devices.isEmpty()) {
            throw Elements.fault(system, "no device is connected to a bus, so there is nothing to simulate");
        }
        context.progress("Reading data", 0);
        Resources resources = new Resources(files, context, system.getSite(), devices);
        Period period = Period.of(study, devices, resources, context);
        RunInputs inputs = new RunInputs(period.timeline(), context, resources);
        List<Bus> buses = List.copyOf(system.getBuses());
        List<Part<?>> parts = new ArrayList<>();
        List<Element> members = new ArrayList<>(devices);
        for (Device device : devices) {
            context.progress("Working out " + Elements.label(device), 0.4 * parts.size() / devices.size());
            // What only holds or carries water is on no bus, and any will do.
            List<Bus> joined = Wiring.buses(device).isEmpty() ? buses : Wiring.buses(device);
            parts.add(new Part<>(
                    parts.size(),
                    role(device, inputs),
                    terminal(joined.get(0), buses),
                    terminal(joined.get(joined.size() - 1), buses)));
        }
        for (Connection connection : system.getConnections()) {
            if (connection.getFrom() instanceof Bus from && connection.getTo() instanceof Bus to) {
                members.add(connection);
                parts.add(new Part<>(parts.size(), WIRE, terminal(from, buses), terminal(to, buses)));
            }
        }
        Plant.Control control = new Plant.Control(
                system.getDispatch() == Dispatch.CYCLE_CHARGING,
                system.getSetPoint(),
                system.getLoadReserve(),
                system.getRenewableReserve());
        return new Assembly(
                system,
                new Plant(buses.size(), parts, Scheme.all(ways, inputs, devices::indexOf), control),
                period,
                members,
                buses,
                inputs);
    }

    /** Assembles, dispatches and prices the system as it is drawn. */
    public Outcome simulate(SystemStudy study, StudyContext context) throws InputException {
        Assembly assembly = assemble(study, context);
        int steps = assembly.timeline().steps();
        Trajectory trajectory = Dispatcher.run(
                assembly.plant(),
                assembly.timeline(),
                step -> context.progress("Dispatching", 0.4 + 0.5 * step / steps));
        context.progress("Adding up", 0.9);
        return Outcome.of(assembly, trajectory, new LifeCycle(study.getProjectLife(), study.getDiscountRate()));
    }

    /** The role of a device as it now stands. */
    public Role role(Device device, RunInputs inputs) throws InputException {
        if (device instanceof Waterworks) {
            return device instanceof WaterMachine
                    ? new Role.Machine(device instanceof WaterTurbine)
                    : new Role.Passive();
        }
        DeviceBehaviour behaviour = Meta.mostSpecific(device.eClass(), behaviours, DeviceBehaviour::deviceType)
                .orElseThrow(() -> Elements.fault(
                        device, "no installed bundle says how a " + Meta.noun(device.eClass()) + " acts"));
        try {
            return behaviour.role(device, inputs);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new ExtensionFailure(behaviour, "working out \"" + device.getId() + "\"", e);
        }
    }

    private static Part.Terminal terminal(Bus bus, List<Bus> buses) {
        return new Part.Terminal(buses.indexOf(bus), bus.getCurrent() == Current.AC);
    }
}
