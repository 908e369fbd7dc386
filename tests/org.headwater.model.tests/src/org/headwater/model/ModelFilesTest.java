package org.headwater.model;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Project;
import org.headwater.model.storage.Origin;
import org.headwater.model.validation.Validator;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
    private static final String BATTERY = "<systems id='s'><devices type='device:Battery' id='b' %s/></systems>";

    @TempDir
    Path folder;

    private static String saved(Project project) {
        return new String(ModelFiles.content(ModelFiles.copy(project)), StandardCharsets.UTF_8);
    }

    static Stream<Path> committedModels() throws IOException {
        List<Path> models = new ArrayList<>();
        for (String place : List.of("examples", "tests/reference")) {
            try (Stream<Path> files = Files.walk(Checkout.file(place))) {
                files.filter(file -> file.toString().endsWith(".headwater")).forEach(models::add);
            }
        }
        return models.stream();
    }

    @ParameterizedTest
    @MethodSource("committedModels")
    void savingChangesNoByte(Path model) throws Exception {
        String saved = saved(ModelFiles.load(model));
        if (Recording.isOn()) {
            // A new attribute is written out with its default, so every committed model gains a line.
            Files.writeString(model, saved);
        }
        assertEquals(Files.readString(model), saved, Recording.HINT);
    }

    static Stream<Path> releasedModels() {
        return Arrays.stream(Checkout.file("tests/formats")
                        .toFile()
                        .listFiles((parent, name) -> name.endsWith(".headwater")))
                .map(File::toPath);
    }

    /** These files are never edited. Between them they hold every type and attribute of their format. */
    @ParameterizedTest
    @MethodSource("releasedModels")
    void aModelOfAReleasedFormatOpensWhole(Path model) throws Exception {
        Project project = ModelFiles.load(model);
        assertEquals(
                List.of(),
                Contents.of(project, EObject.class).stream()
                        .flatMap(object -> Origin.of(object).stream())
                        .flatMap(origin -> origin.unread().stream())
                        .toList());
        assertTrue(Set.copyOf(saved(project).lines().toList()).containsAll(Files.readAllLines(model)));
    }

    @Test
    void theIslandOfFormatOneIsStillValid() throws Exception {
        assertEquals(
                List.of(),
                Services.get(Validator.class)
                        .validate(ModelFiles.load(Checkout.file("tests/formats/format-1.headwater"))));
    }

    @Test
    void oneValueIsOneLineAndDefaultsAreWritten() throws Exception {
        Project project = Models.of(folder, BATTERY.formatted(""));
        List<String> before = saved(project).lines().toList();
        List<String> after =
                saved(Models.set(project, "b.capacity=12.5")).lines().toList();
        assertEquals(before.size(), after.size());
        assertEquals(
                List.of("capacity=\"12.5\""),
                after.stream()
                        .filter(line -> !before.contains(line))
                        .map(String::strip)
                        .toList());
        assertContains(saved(project), "cycleLife=\"4000\"");
    }

    @Test
    void anUnchangedHandWrittenModelKeepsItsLayout() throws Exception {
        assertEquals(
                Models.text(BATTERY.formatted("")),
                new String(ModelFiles.content(Models.of(folder, BATTERY.formatted(""))), StandardCharsets.UTF_8));
    }

    @Test
    void commentsMistakesAndMissingBundlesSurviveASave() throws Exception {
        Project project = Models.of(folder, """
                <!-- ask Ana --><systems id='s'><buses id='bus'/>
                <devices type='tidal:Turbine' id='tide' rotor='12'><note>deep &amp; fast</note></devices>
                <devices type='device:Battery' id='b' capacity='lots' colour='red'/>
                <connections id='c' from='tide' to='bus'/></systems>""");
        String text = saved(Models.set(project, "b.cycleLife=1"));
        assertContains(
                text,
                "<!-- ask Ana -->",
                "xmlns:tidal=",
                "rotor=\"12\"",
                "<note>deep &amp; fast</note>",
                "capacity=\"lots\"",
                "colour=\"red\"",
                "from=\"tide\"");
        assertEquals(text, saved(ModelFiles.parse(folder.resolve("again"), text.getBytes(StandardCharsets.UTF_8))));
        assertEquals("tide2", new Ids(project).fresh("tide"));
    }

    @Test
    void anyNameComesBackAsItWas() throws Exception {
        Project project = Models.of(folder, "");
        project.setName("<b>\"Ōtākou\" & 😀\n\tco");
        ModelFiles.save(project, folder.resolve("a.headwater"));
        assertEquals(
                project.getName(),
                ModelFiles.load(folder.resolve("a.headwater")).getName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252", "UTF-8"})
    void editorsMayChangeTheEncoding(String charset) throws Exception {
        String text = "\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n" + Models.text(BATTERY.formatted("name='Île'"));
        assertEquals(
                "Île",
                Models.element(ModelFiles.parse(folder, text.getBytes(charset)), "b")
                        .getName());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<project:Project formatVersion=\"7\"/> | format 7",
                "<!DOCTYPE a [<!ENTITY x SYSTEM \"other.txt\">]><a>&x;</a> | DOCTYPE",
                "<html/> | not a Headwater model",
                "<project:Project> | not well-formed",
                "<<<<<<< HEAD | conflict markers",
                "'' | empty"
            })
    void whatIsNoModelIsRefusedByName(String text, String cause) {
        InputException fault = assertThrows(
                InputException.class,
                () -> ModelFiles.parse(Path.of("x.headwater"), text.getBytes(StandardCharsets.UTF_8)));
        assertContains(fault.getMessage(), "x.headwater, line 1", cause);
    }

    @Test
    void savingElsewhereKeepsDataPathsTrue() throws Exception {
        Path elsewhere = Files.createDirectory(folder.resolve("sub")).resolve("b.headwater");
        ModelFiles.save(Models.of(folder, "<data type='site:SeriesFile' id='d' file='load.csv'/>"), elsewhere);
        assertContains(Files.readString(elsewhere), "file=\"../load.csv\"");
    }

    @Test
    void everyFeatureIsDocumentedAndEveryNumberHasAUnit() {
        for (EPackage each : Meta.packages()) {
            each.eAllContents().forEachRemaining(part -> {
                if (part instanceof ENamedElement named) {
                    assertFalse(Meta.documentation(named).isEmpty(), named.getName());
                }
                if (part instanceof EAttribute attribute
                        && attribute.getEType().getName().matches("EDouble.*|EInt.*")) {
                    assertNotNull(
                            EcoreUtil.getAnnotation(attribute, "http://headwater.org/meta", "unit"),
                            attribute.getName());
                    assertEquals(
                            Optional.empty(),
                            Limits.fault(attribute, attribute.getDefaultValue()),
                            attribute.getName());
                }
            });
        }
    }
}
