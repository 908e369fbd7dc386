package org.headwater.phes.terrain;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.phes.model.phes.TerrainStudy;
import org.jspecify.annotations.Nullable;

/** Each concrete study has its own {@code cellSize}, since one on their abstract class would renumber others' subclasses. */
public final class CellSizes {
    private CellSizes() {}

    /** Null if the study works on the terrain's own cells. */
    public static @Nullable Double chosenM(TerrainStudy study) {
        EStructuralFeature feature = study.eClass().getEStructuralFeature("cellSize");
        return feature != null && study.eGet(feature) instanceof Double metres ? metres : null;
    }
}
