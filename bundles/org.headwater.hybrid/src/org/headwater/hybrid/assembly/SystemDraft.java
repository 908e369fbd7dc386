package org.headwater.hybrid.assembly;

import java.util.Arrays;
import org.headwater.hybrid.model.hybrid.HybridFactory;
import org.headwater.hybrid.model.hybrid.Simulation;
import org.headwater.model.Decimals;
import org.headwater.model.Numbers;
import org.headwater.model.device.Current;
import org.headwater.model.device.Device;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Data;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.site.Site;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.system.SystemFactory;
import org.jspecify.annotations.Nullable;

/** A new system that a result is adding to a project, with fresh ids and a simulation to check it. */
public final class SystemDraft {
    private final Project project;
    private final Ids ids;
    private final EnergySystem system;

    public SystemDraft(Project project, String id, String name) {
        this(project, SystemFactory.eINSTANCE.createEnergySystem());
        project.getSystems().add(named(system, id, name));
    }

    /** To add to a system that the project has. */
    public SystemDraft(Project project, EnergySystem system) {
        this.project = project;
        this.system = system;
        ids = new Ids(project);
    }

    public Project project() {
        return project;
    }

    public EnergySystem system() {
        return system;
    }

    public <T extends Element> T named(T element, String id, @Nullable String name) {
        element.setId(ids.fresh(id));
        element.setName(name);
        return element;
    }

    public <T extends Device> T add(T device, String id, String name) {
        system.getDevices().add(named(device, id, name));
        return device;
    }

    public <T extends Data> T data(T data, String id, String name) {
        project.getData().add(named(data, id, name));
        return data;
    }

    public Site site(String id, String name) {
        Site site = named(SiteFactory.eINSTANCE.createSite(), id, name);
        project.getSites().add(site);
        return site;
    }

    /** The system's bus of that current, made when it is first asked for. */
    public Bus bus(Current current) {
        return system.getBuses().stream()
                .filter(bus -> bus.getCurrent() == current)
                .findFirst()
                .orElseGet(() -> {
                    Bus bus = named(
                            SystemFactory.eINSTANCE.createBus(),
                            current == Current.AC ? "bus" : "dc-bus",
                            current == Current.AC ? "AC bus" : "DC bus");
                    bus.setCurrent(current);
                    system.getBuses().add(bus);
                    return bus;
                });
    }

    public void connect(Node from, Node to) {
        Connection connection =
                named(SystemFactory.eINSTANCE.createConnection(), from.getId() + "-" + to.getId(), null);
        connection.setFrom(from);
        connection.setTo(to);
        system.getConnections().add(connection);
    }

    /** Adds the study that simulates it. */
    public Simulation simulation() {
        Simulation simulation = named(
                HybridFactory.eINSTANCE.createSimulation(),
                system.getId() + "-simulation",
                "Simulate " + system.getName());
        simulation.setSystem(system);
        project.getStudies().add(simulation);
        return simulation;
    }

    /** As a person would type it. */
    public static double rounded(double value) {
        return Decimals.rounded(value, 5);
    }

    public static Numbers rounded(double[] values) {
        return Numbers.of(Arrays.stream(values).map(SystemDraft::rounded).toArray());
    }
}
