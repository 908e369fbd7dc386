package org.headwater.model.validation;

import java.util.List;
import org.headwater.model.project.Project;

/**
 * The OSGi service that applies every installed {@link Rule}.
 *
 * @noimplement
 */
public interface Validator {
    /** Errors first, then by line. */
    List<Problem> validate(Project project);
}
