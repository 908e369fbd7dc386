package org.headwater.ui.session;

import java.util.List;
import org.headwater.drawing.Palette;
import org.headwater.model.project.Project;
import org.headwater.versions.compare.Difference;

/** An earlier version that the open model is being compared with. */
public record Baseline(String label, Project project, List<Difference> differences) {
    public static int colour(Difference.Kind kind) {
        return switch (kind) {
            case ADDED -> Palette.GOOD;
            case REMOVED -> Palette.ERROR;
            case CHANGED -> Palette.WARNING;
            case LAYOUT -> Palette.MUTED;
        };
    }
}
