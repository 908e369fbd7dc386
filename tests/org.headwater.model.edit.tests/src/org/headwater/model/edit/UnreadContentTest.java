package org.headwater.model.edit;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Battery;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.Node;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.system.SystemPackage;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.headwater.testing.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits of a model that holds unreadable values, comments, open conflicts and the content of a missing bundle. */
class UnreadContentTest {
    private static final String MODEL = """
            <!-- From the meter -->
            <data type='site:SeriesFile' id='series' file='load.csv'/>
            <systems id='s'>
              <buses id='bus' colour='red'/>
              <!-- Merge conflict in cycleLife: ours is 1 and theirs is 2 -->
              <devices type='device:Battery' id='battery' capacity='12O0' cycleLife='1'/>
              <devices type='tidal:Turbine' id='tide' flow='series' feeds='bus'><note>fast</note></devices>
              <!-- Merge conflict: they removed it -->
              <devices type='device:SeriesLoad' id='load' series='series'><extra type='tidal:Filter' id='filter'/></devices>
              <connections id='a' from='tide' to='bus'/>
              <connections id='b' from='bus' to='load'/>
              <!-- The end -->
            </systems>
            <studies type='tidal:Yield' id='tides' name='series' flow='series' stores='tide battery' note='the series'/>
            <positions element='tide' x='1' y='2'/>
            <positions element='battery' x='3OO' y='2'/>""";

    @TempDir
    Path folder;

    private Document document;
    private Project project;

    @BeforeEach
    void open() throws IOException, InputException {
        document = new Document(Files.writeString(folder.resolve("m.headwater"), Models.text(MODEL)));
        project = document.project();
    }

    private static String text(Project model) {
        return new String(ModelFiles.content(model), StandardCharsets.UTF_8);
    }

    private String oneLine() {
        return text(project).replaceAll("\\s+", " ");
    }

    private Element element(String id) {
        return Models.element(project, id);
    }

    private List<String> problems() {
        return Services.get(Validator.class).validate(project).stream()
                .map(Problem::cause)
                .toList();
    }

    @Test
    void undoBringsBackAnUnreadableValueAndAnOpenConflict() throws Exception {
        document.edit("Set", () -> Models.set(project, "battery.capacity=5", "battery.cycleLife=2"));
        assertFalse(oneLine().contains("12O0") || oneLine().contains("conflict in cycleLife"));
        document.undo();
        document.edit("Set", () -> project.setName("Other"));
        document.save();
        assertContains(Files.readString(document.file()), "capacity=\"12O0\"", "Merge conflict in cycleLife");
        assertEquals(
                "12O0",
                Edits.text(element("battery"), DevicePackage.Literals.BATTERY.getEStructuralFeature("capacity")));
    }

    @Test
    void anyEditsAreUndoneAndRedoneToTheByte() throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            open();
            Random random = new Random(seed);
            List<String> texts = new ArrayList<>(List.of(Files.readString(document.file())));
            List<String> problems = problems();
            for (int step = 0; step < 12; step++) {
                document.edit("Edit", () -> editAtRandom(random));
                texts.add(text(project));
                document.undo();
                assertEquals(texts.get(step), text(project), "seed " + seed);
                document.redo();
                assertEquals(texts.get(step + 1), text(project), "seed " + seed);
            }
            for (int step = texts.size() - 2; step >= 0; step--) {
                document.undo();
                assertEquals(texts.get(step), text(project), "seed " + seed);
            }
            assertEquals(problems, problems(), "seed " + seed);
            for (String text : texts.subList(1, texts.size())) {
                document.redo();
                assertEquals(text, text(project), "seed " + seed);
            }
        }
    }

    private void editAtRandom(Random random) {
        Element element = anyOf(Contents.of(project, Element.class), random);
        List<Node> nodes = Contents.of(project, Node.class);
        if (nodes.isEmpty() || element == project) {
            EnergySystem system = (EnergySystem) Edits.create(project, SystemPackage.Literals.ENERGY_SYSTEM);
            Edits.create(system, DevicePackage.Literals.BATTERY);
            return;
        }
        Node node = anyOf(nodes, random);
        EnergySystem system = (EnergySystem) node.eContainer();
        switch (random.nextInt(7)) {
            case 0 -> Edits.delete(project, List.of(element));
            case 1 -> element.setId(new Ids(project).fresh("renamed"));
            case 2 -> Edits.duplicate(element);
            case 3 ->
                Clippings.paste(
                        Clippings.read(Clippings.copy(
                                        system,
                                        nodes.stream()
                                                .filter(each -> each.eContainer() == system)
                                                .toList()))
                                .orElseThrow(),
                        system);
            case 4 -> Edits.connect(node, anyOf(nodes, random));
            case 5 -> project.getPositions().forEach(position -> position.setX(random.nextInt(500)));
            default -> setAtRandom(element, random);
        }
    }

    /** Several values at once, as the catalogue and a study's proposal set them. */
    private static void setAtRandom(Element element, Random random) {
        for (EStructuralFeature feature : Meta.storedFeatures(element.eClass())) {
            if (!Meta.isContainment(feature) && random.nextBoolean()) {
                boolean number = feature instanceof EAttribute && feature.getEType() == EcorePackage.Literals.EDOUBLE;
                element.eSet(
                        feature, number && random.nextBoolean() ? (Object) random.nextDouble() : element.eGet(feature));
            }
        }
    }

    private static <T> T anyOf(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    @Test
    void anEditThatFailsChangesNothingAndCannotBeRedone() {
        Battery battery = (Battery) element("battery");
        document.edit("Name", "key", () -> battery.setName("Bank"));
        String before = text(project);
        assertThrows(
                IllegalStateException.class,
                () -> document.edit("Fail", "key", () -> {
                    battery.setCapacity(1);
                    throw new IllegalStateException();
                }));
        assertEquals(before, text(project));
        assertEquals(Optional.empty(), document.redoLabel());
    }

    @Test
    void unreadReferencesFollowAnIdAsItIsTyped() {
        Element series = element("series");
        List.of("f", "fl", "flow").forEach(typed -> document.edit("Set", "key", () -> series.setId(typed)));
        document.edit("Set", () -> element("battery").setId("bank"));
        assertContains(
                oneLine(),
                "id=\"tide\" flow=\"flow\"",
                "name=\"series\" flow=\"flow\" stores=\"tide bank\" note=\"the series\"");
    }

    @Test
    void aNewElementDoesNotTakeTheIdOfADeletedOneThatUnreadContentUses() {
        List<Element> series = List.of(element("series"));
        assertEquals(List.of("tides", "tide"), Edits.unreadUsers(project, series));
        assertEquals(List.of(), Edits.unreadUsers(project, List.of(element("load"))));
        document.edit("Delete", () -> Edits.delete(project, series));
        assertEquals("series2", new Ids(project).fresh("series"));
    }

    @Test
    void aDeletedSystemTakesThePositionsOfItsUnreadDevices() {
        document.edit("Delete", () -> Edits.delete(project, List.of(element("s"))));
        assertEquals(List.of(), project.getPositions());
    }

    @Test
    void aDuplicateHoldsAllThatItsOriginalHeld() {
        document.edit("Duplicate", () -> Edits.duplicate(element("s")));
        assertContains(
                oneLine(),
                "id=\"tide2\" flow=\"series\" feeds=\"bus2\"",
                "id=\"tide\" flow=\"series\" feeds=\"bus\"",
                "from=\"tide2\"",
                "element=\"tide2\"",
                "id=\"filter2\"");
        assertEquals(3, oneLine().split("12O0", -1).length);
    }

    @Test
    void aPasteHoldsAllThatWasCopied() throws InputException {
        String clipping =
                Clippings.copy(project.getSystems().get(0), List.of((Node) element("battery"), (Node) element("load")));
        Project other = Models.of(folder, "<systems id='s'><buses id='filter'/></systems>");
        Clippings.paste(
                Clippings.read(clipping).orElseThrow(), other.getSystems().get(0));
        assertContains(
                text(other), "12O0", "From the meter", "id=\"filter2\"", "xmlns:tidal=\"http://headwater.org/tidal\"");
    }
}
