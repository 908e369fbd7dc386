package org.headwater.cli;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApplyTest {
    @Test
    void printsTheDescriptionOfWhatItMade(@TempDir Path folder) throws InputException {
        Path made = folder.resolve("made.headwater");
        Call call = Call.of(
                "apply", Checkout.file("examples/pumped-hydro/pumped-hydro.headwater"), "river-fed", "--to", made);
        assertEquals(0, call.exitCode(), call.err());
        assertContains(
                call.out(),
                "It stores",
                ModelFiles.load(made).getSystems().get(0).getDescription());
    }
}
