package org.headwater.model.rules;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** Every data file exists. */
@Component
public final class MissingFileRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof DataFile data)
                || data.getFile() == null
                || data.getFile().isBlank()) {
            return;
        }
        EAttribute file = ProjectPackage.Literals.DATA_FILE__FILE;
        if (data.getFile().contains("://")) {
            problems.error(
                    data,
                    file,
                    "\"" + data.getFile() + "\" is not a file on this machine",
                    "Download it and give its path.");
            return;
        }
        try {
            if (!Files.exists(Elements.path(data))) {
                problems.error(
                        data,
                        file,
                        "there is no file " + Elements.path(data),
                        "Correct the path, which is taken from the folder of the model.");
            }
        } catch (InvalidPathException e) {
            problems.error(data, file, "\"" + data.getFile() + "\" is not a path", "Correct it.");
        }
    }
}
