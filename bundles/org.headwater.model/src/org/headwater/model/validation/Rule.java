package org.headwater.model.validation;

import org.eclipse.emf.ecore.EObject;

/** One check of a model. Register it as an OSGi service. Any value may be missing or out of range when it is called. */
public interface Rule {
    /** Called for every object of the model, the project included. It must not change the model. */
    void check(EObject object, Problems problems);
}
