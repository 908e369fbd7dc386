package org.headwater.model;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;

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
        boolean hasFile = resource != null && resource.getURI() != null && resource.getURI().isFile();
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
}
