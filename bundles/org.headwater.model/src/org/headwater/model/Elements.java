package org.headwater.model;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.device.Device;
import org.headwater.model.device.Source;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.site.Site;
import org.headwater.model.system.EnergySystem;

/** Questions about any element of a model. */
public final class Elements {
    private Elements() {}

    /** The name to show: the element's name, or else its id. */
    public static String label(Element element) {
        String name = element.getName();
        return name == null || name.isBlank() ? Objects.toString(element.getId(), "") : name;
    }

    /** The project that holds the element. */
    public static Project project(EObject element) {
        return (Project) EcoreUtil.getRootContainer(element);
    }

    /** The model file that holds the element; a bare name for a model that has no file. */
    public static Path modelFile(EObject element) {
        Resource resource = element.eResource();
        boolean hasFile = resource != null
                && resource.getURI() != null
                && resource.getURI().isFile();
        return Path.of(hasFile ? resource.getURI().toFileString() : "untitled.headwater");
    }

    /** Where a data element's file lies. Backslashes, as typed on Windows, count as separators. */
    public static Path path(DataFile data) {
        return modelFile(data).resolveSibling(data.getFile().replace('\\', '/')).normalize();
    }

    /** An error that names the model file and the element. */
    public static InputException fault(Element element, String problem) {
        return new InputException(modelFile(element), "element \"" + element.getId() + "\"", problem);
    }

    /** Where a device stands: at its own site, or else at that of its system. */
    public static Optional<Site> site(Device device) {
        if (device instanceof Source source && source.getSite() != null) {
            return Optional.of(source.getSite());
        }
        return device.eContainer() instanceof EnergySystem system
                ? Optional.ofNullable(system.getSite())
                : Optional.empty();
    }

    /** A file's path as a model in {@code folder} holds it: relative where possible, and with forward slashes. */
    public static String relativePath(Path folder, Path file) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return path.toString().replace(File.separatorChar, '/');
    }
}
