package org.headwater.hybrid.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.account.Prices;
import org.headwater.hybrid.dispatch.Run;
import org.headwater.hybrid.model.hybrid.SystemStudy;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Machine;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Passive;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Requirements;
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
import org.headwater.model.system.EnergySystem;
import org.headwater.resource.Resources;
import org.headwater.series.SeriesFiles;
import org.headwater.solver.SolverFailure;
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
        List<Part> parts = new ArrayList<>();
        List<Element> members = new ArrayList<>(devices);
        for (Device device : devices) {
            context.progress("Working out " + Elements.label(device), 0.2 * parts.size() / devices.size());
            parts.add(part(parts.size(), device, inputs));
        }
        for (Connection connection : system.getConnections()) {
            if (connection.getFrom() instanceof Bus from && connection.getTo() instanceof Bus to) {
                members.add(connection);
                parts.add(Parts.of(
                        parts.size(),
                        WIRE,
                        terminal(from),
                        terminal(to),
                        Prices.NONE,
                        period.timeline().stepHours()));
            }
        }
        Double shortagePrice = system.getShortagePrice();
        Plant plant = new Plant(
                Collections.nCopies(buses.size(), Carrier.ELECTRICITY),
                parts,
                Scheme.all(ways, inputs, devices::indexOf),
                period.timeline(),
                period.years(),
                new Requirements(
                        system.getLoadReserve(),
                        system.getRenewableReserve(),
                        shortagePrice == null ? OptionalDouble.empty() : OptionalDouble.of(shortagePrice)));
        return new Assembly(system, plant, Control.of(system, period.timeline()), members, buses, inputs);
    }

    /** Assembles, dispatches and prices the system as it is drawn. */
    public Outcome simulate(SystemStudy study, StudyContext context) throws InputException {
        Assembly assembly = assemble(study, context);
        Strategies strategies = new Strategies(assembly.control(), assembly.plant());
        Run run;
        try {
            run = strategies
                    .chosen()
                    .run(assembly.plant(), share -> context.progress("Dispatching", 0.2 + 0.6 * share));
        } catch (SolverFailure e) {
            throw Elements.fault(study.getSystem(), String.valueOf(e.getMessage()));
        }
        context.progress("Adding up", 0.8);
        return Outcome.of(assembly, strategies, run, new LifeCycle(study.getProjectLife(), study.getDiscountRate()));
    }

    /** The part that a device is, as it now stands. */
    public Part part(int index, Device device, RunInputs inputs) throws InputException {
        List<Bus> joined = Wiring.buses(device);
        if (device instanceof WaterMachine machine) {
            return new Machine(
                    index, terminal(joined.get(0)).bus(), machine instanceof WaterTurbine, machine.getRatedPower());
        }
        if (device instanceof Waterworks) {
            return new Passive(index);
        }
        return Parts.of(
                index,
                role(device, inputs),
                terminal(joined.get(0)),
                terminal(joined.get(joined.size() - 1)),
                Prices.of(device),
                inputs.timeline().stepHours());
    }

    private Role role(Device device, RunInputs inputs) throws InputException {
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

    private static Parts.Terminal terminal(Bus bus) {
        return new Parts.Terminal(
                ((EnergySystem) bus.eContainer()).getBuses().indexOf(bus), bus.getCurrent() == Current.AC);
    }
}
