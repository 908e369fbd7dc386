package org.headwater.model.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Node;
import org.headwater.model.device.SeriesLoad;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Project;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest {
    @TempDir
    Path folder;

    private Document island() throws IOException, InputException {
        return new Document(
                Files.copy(Checkout.file("examples/island/island.headwater"), folder.resolve("island.headwater")));
    }

    @Test
    void deletingTakesDependentsAlongAndUndoBringsEveryByteBack() throws Exception {
        Document document = island();
        Project project = document.project();
        document.edit(
                "Delete",
                () -> Edits.delete(project, List.of(Models.element(project, "dc"), Models.element(project, "demand"))));
        String text = new String(ModelFiles.content(project), StandardCharsets.UTF_8);
        assertFalse(
                text.contains("to=\"dc\"") || text.contains("element=\"dc\"") || text.contains("series=\"demand\""));
        document.undo();
        assertArrayEquals(Files.readAllBytes(document.file()), ModelFiles.content(project));
    }

    @Test
    void theKeystrokesOfOneValueAreOneStepUntilASave() throws Exception {
        Document document = island();
        Battery battery = (Battery) Models.element(document.project(), "battery");
        Stream.of(2, 25).forEach(typed -> document.edit("Set", "key", () -> battery.setCapacity(typed)));
        document.save();
        Stream.of(250, 2500).forEach(typed -> document.edit("Set", "key", () -> battery.setCapacity(typed)));
        document.undo();
        assertEquals(25, battery.getCapacity());
        assertFalse(document.isDirty());
        document.undo();
        assertEquals(1200, battery.getCapacity());
        assertTrue(document.isDirty());
    }

    @Test
    void anEditThatFailsLeavesNoTrace() throws Exception {
        Document document = island();
        assertThrows(
                IllegalStateException.class,
                () -> document.edit("Fail", () -> {
                    document.project().setName("half");
                    throw new IllegalStateException();
                }));
        assertEquals("Southern island", document.project().getName());
    }

    @Test
    void aPastedDeviceBringsItsDataToAnotherProjectAndSharesItInItsOwn() throws Exception {
        Project source = Models.of(
                folder,
                "<data type='site:SeriesFile' id='d' file='l.csv'/><systems id='s'><devices type='device:SeriesLoad' id='load' series='d'/></systems>");
        String clipping = Clippings.copy(source.getSystems().get(0), List.of((Node) Models.element(source, "load")));
        Clippings.paste(
                Clippings.read(clipping).orElseThrow(), source.getSystems().get(0));
        assertSame(Models.element(source, "d"), ((SeriesLoad) Models.element(source, "load2")).getSeries());
        assertEquals(1, source.getData().size());

        Project other = Models.of(folder.resolve("sub"), "<systems id='s'/>");
        Clippings.paste(
                Clippings.read(clipping).orElseThrow(), other.getSystems().get(0));
        assertEquals("../l.csv", ((DataFile) ((SeriesLoad) Models.element(other, "load")).getSeries()).getFile());
        assertEquals(Optional.empty(), Clippings.read("some words"));
    }

    @Test
    void aRestoredDraftIsUnsavedWork() throws Exception {
        Document document = island();
        document.restore(Models.text("").getBytes(StandardCharsets.UTF_8));
        assertTrue(document.isDirty() && document.project().getSystems().isEmpty());
        assertEquals(Document.Disk.SAME, document.disk());
    }
}
