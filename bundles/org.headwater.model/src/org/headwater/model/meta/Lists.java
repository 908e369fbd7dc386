package org.headwater.model.meta;

import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The live list behind a reference that holds many objects. */
public final class Lists {
    private Lists() {}

    @SuppressWarnings("unchecked") // EMF's reflective getter is untyped
    public static EList<EObject> of(EObject owner, EStructuralFeature manyReference) {
        return (EList<EObject>) owner.eGet(manyReference);
    }
}
