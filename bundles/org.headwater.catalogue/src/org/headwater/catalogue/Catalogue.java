package org.headwater.catalogue;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.ApplianceLoad;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.Equipment;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectFactory;
import org.headwater.model.system.SystemFactory;

/** Devices to fill others in from. The user's own are kept in an ordinary model file. */
public final class Catalogue {
    /** What belongs to a device's place in a system, and not to its make. */
    private static final Set<String> OF_THE_PLACE =
            Set.of("id", "current", "tilt", "azimuth", "windProfile", "shearExponent", "speedFactor");

    private static final List<Device> BUILT_IN = List.copyOf(readBuiltIn());

    private final Path usersFile;

    public Catalogue(Path usersFile) {
        this.usersFile = usersFile;
    }

    /** Generic devices with round, illustrative prices in US dollars. Nobody may change them. */
    public static List<Device> builtIn() {
        return BUILT_IN;
    }

    private static List<Device> readBuiltIn() {
        try (InputStream in = requireNonNull(Catalogue.class.getResourceAsStream("generic.headwater"))) {
            return Contents.of(ModelFiles.parse(Path.of("generic.headwater"), in.readAllBytes()), Device.class);
        } catch (IOException | InputException e) {
            throw new IllegalStateException("The built-in catalogue is damaged", e);
        }
    }

    public List<Device> usersOwn() throws InputException {
        return load().getSystems().get(0).getDevices();
    }

    /**
     * Adds the turbines of curve files, or the devices of models. An entry of the same type and name is replaced.
     *
     * @return what was added, and what was assumed or left out
     */
    public List<String> addFrom(List<Path> files) throws InputException {
        List<String> notes = new ArrayList<>();
        List<Device> found = new ArrayList<>();
        for (Path file : files) {
            found.addAll(
                    file.toString().endsWith(".headwater")
                            ? Contents.of(ModelFiles.load(file), Device.class)
                            : TurbineFiles.read(file, notes));
        }
        add(found);
        notes.add(0, "Added " + found.size() + (found.size() == 1 ? " device." : " devices."));
        return notes;
    }

    public void add(List<Device> devices) throws InputException {
        Project project = load();
        List<Device> entries = project.getSystems().get(0).getDevices();
        Ids ids = new Ids(project);
        for (Device device : devices) {
            entries.removeIf(entry -> isSameEntry(entry, device));
            // Without its references, which lead into the model that it came from.
            Device entry = (Device) new EcoreUtil.Copier().copy(device);
            entry.setName(Elements.label(device));
            nameCurrency(entry, device);
            Contents.of(entry, Element.class).forEach(part -> part.setId(ids.fresh(part.eClass())));
            entries.add(entry);
        }
        ModelFiles.save(project, usersFile);
    }

    /** One catalogue serves projects in any currency, so an entry says which its prices are in. */
    private static void nameCurrency(Device entry, Device device) {
        if (EcoreUtil.getRootContainer(device) instanceof Project project
                && !prices(device).isEmpty()) {
            String description = Objects.toString(device.getDescription(), "").replaceFirst(" ?Priced in \\S+\\.$", "");
            entry.setDescription((description + " Priced in " + project.getCurrency() + ".").strip());
        }
    }

    /** The prices that a device gives, apart from those left at their defaults. */
    static List<EAttribute> prices(Device device) {
        return device.eClass().getEAllAttributes().stream()
                .filter(attribute -> Meta.get(attribute, "unit").contains("{currency}") && device.eIsSet(attribute))
                .toList();
    }

    public void remove(Device entry) throws InputException {
        Project project = load();
        project.getSystems().get(0).getDevices().removeIf(each -> isSameEntry(each, entry));
        ModelFiles.save(project, usersFile);
    }

    /** Gives a device the values of an entry of its type. An entry with no price leaves the device's prices alone. */
    public static void fill(Device device, Device entry) {
        boolean unpriced = entry instanceof Equipment equipment && equipment.getCapitalCost() == 0;
        for (EAttribute attribute : entry.eClass().getEAllAttributes()) {
            if (!OF_THE_PLACE.contains(attribute.getName())
                    && !(unpriced && attribute.getEContainingClass() == DevicePackage.Literals.EQUIPMENT)) {
                device.eSet(attribute, entry.eGet(attribute));
            }
        }
        if (device instanceof WindTurbine turbine && turbine.getPowerCurve() != null) {
            turbine.setCurveFile(null);
        }
        if (device instanceof ApplianceLoad load && entry instanceof ApplianceLoad model) {
            Ids ids = new Ids(Elements.project(device));
            load.getAppliances().clear();
            load.getAppliances().addAll(EcoreUtil.copyAll(model.getAppliances()));
            load.getAppliances()
                    .forEach(appliance ->
                            appliance.setId(ids.fresh(Elements.label(appliance).toLowerCase(Locale.ROOT))));
        }
    }

    private static boolean isSameEntry(Device entry, Device device) {
        return entry.eClass() == device.eClass() && Elements.label(entry).equals(Elements.label(device));
    }

    private Project load() throws InputException {
        Project project =
                Files.exists(usersFile) ? ModelFiles.load(usersFile) : ProjectFactory.eINSTANCE.createProject();
        if (project.getSystems().isEmpty()) {
            project.setId("catalogue");
            project.getSystems().add(SystemFactory.eINSTANCE.createEnergySystem());
            project.getSystems().get(0).setId("entries");
        }
        return project;
    }
}
