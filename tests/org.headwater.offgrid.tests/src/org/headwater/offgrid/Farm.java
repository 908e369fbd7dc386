package org.headwater.offgrid;

import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;

/** The example that most tests vary. */
final class Farm {
    private Farm() {}

    /** Without the slow ranking at equal reliability, unless a change turns it on. */
    static Project farm(String... changes) throws InputException {
        Project project = ModelFiles.load(Checkout.file("examples/farm/farm.headwater"));
        return Models.set(Models.set(project, "compare.equalReliability=false"), changes);
    }
}
