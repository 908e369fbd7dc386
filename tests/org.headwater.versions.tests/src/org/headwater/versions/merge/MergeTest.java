package org.headwater.versions.merge;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Battery;
import org.headwater.model.device.PvArray;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Project;
import org.headwater.model.validation.Validator;
import org.headwater.testing.Models;
import org.headwater.versions.compare.Differences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
    private static final String BATTERY = "<devices type='device:Battery' id='battery' capacity='5000'/>";
    private static final String BASE = "<systems id='s'><buses id='bus'/>" + BATTERY
            + "<devices type='tidal:Turbine' id='tide' rotor='12' depth='30'><note>fast</note></devices></systems>";

    private static Project model(String body) throws InputException {
        return Models.of(Path.of("."), body);
    }

    private static Merge merge(String ours, String theirs) throws InputException {
        return Merge.of(model(BASE), model(ours), model(theirs));
    }

    private static Project opened(Merge merge) throws InputException {
        return ModelFiles.parse(Path.of("merged.headwater"), merge.content());
    }

    private static String text(Project project) {
        return new String(ModelFiles.content(ModelFiles.copy(project)), StandardCharsets.UTF_8);
    }

    private static String withPv(int ratedKw) {
        return BASE.replace(
                "</systems>",
                "<devices type='device:PvArray' id='pv' ratedPower='" + ratedKw
                        + "'/><connections id='wire' from='pv' to='bus'/></systems><positions element='pv' x='5' y='5'/>");
    }

    @Test
    void changesToDifferentValuesOfOneElementAreBothKeptWithoutItsBundleToo() throws InputException {
        UnaryOperator<String> ours = text -> text.replace("5000", "9000").replace("12", "14");
        UnaryOperator<String> theirs = text -> text.replace("id='battery'", "id='battery' cycleLife='1'")
                .replace("30", "40")
                .replace("<buses", "<!-- theirs --><buses");
        Merge merge = merge(ours.apply(BASE), theirs.apply(BASE));
        assertEquals(List.of(), merge.conflicts());
        assertEquals(text(model(ours.apply(theirs.apply(BASE)))), text(opened(merge)));
    }

    @Test
    void twoAdditionsWithOneIdAreTwoDevicesEachWithItsWire() throws InputException {
        Merge merge = merge(withPv(3), withPv(7));
        Project merged = opened(merge);
        assertEquals(List.of(), merge.conflicts());
        assertEquals(
                List.of(3.0, 7.0),
                merged.getSystems().get(0).getConnections().stream()
                        .map(wire -> ((PvArray) wire.getFrom()).getRatedPower())
                        .toList());
        assertEquals(1, merged.getPositions().size());
        assertContains(merge.notices().get(0), "\"pv\"", "\"pv2\"");
    }

    @Test
    void theSameAdditionOnBothSidesIsOne() throws InputException {
        assertEquals(text(model(withPv(3))), text(opened(merge(withPv(3), withPv(3)))));
    }

    @Test
    void aChangeFollowsARenamedId() throws InputException {
        Merge merge = merge(BASE.replace("'battery'", "'store'"), BASE.replace("5000", "9000"));
        assertEquals(List.of(), merge.conflicts());
        assertEquals(text(model(BASE.replace("'battery'", "'store'").replace("5000", "9000"))), text(opened(merge)));
    }

    @Test
    void aConflictIsAProblemUntilItsValueIsSet() throws InputException {
        Merge merge = merge(BASE.replace("5000'", "9000' name='a--b'"), BASE.replace("5000'", "7000' name='c-->'"));
        assertContains(merge.conflicts().get(1).sentence(), "\"battery\"", "capacity", "5000", "9000", "7000");
        Project merged = opened(merge);
        assertEquals(9000, ((Battery) Models.element(merged, "battery")).getCapacity());
        assertEquals(
                2,
                Services.get(Validator.class).validate(merged).stream()
                        .filter(problem -> problem.cause().contains("merge conflict"))
                        .count());
        assertFalse(text(Models.set(merged, "battery.capacity=8000", "battery.name=B"))
                .contains("conflict"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "5000 | 9000 | changed capacity",
                "</systems> | <connections id='c' from='bus' to='battery'/></systems> | needs it"
            })
    void whatOneSideRemovedIsKeptIfTheOtherWorkedOnIt(String old, String now, String reason) throws InputException {
        for (Merge merge : List.of(
                merge(BASE.replace(BATTERY, ""), BASE.replace(old, now)),
                merge(BASE.replace(old, now), BASE.replace(BATTERY, "")))) {
            assertContains(merge.conflicts().get(0).sentence(), "battery", reason);
            assertEquals(List.of(), Differences.between(model(BASE.replace(old, now)), opened(merge)));
        }
    }

    @Test
    void aRemovedSystemComesBackForADeviceAddedToIt() throws InputException {
        assertEquals(
                List.of("project", "s", "bus", "pv", "wire"),
                List.copyOf(Contents.byId(opened(merge("", withPv(3)))).keySet()));
    }

    @Test
    void changesThatClashOnlyInMeaningAreNoticed() throws InputException {
        Merge merge = merge(
                BASE.replace("5000'", "5000' minimumStateOfCharge='0.7'"),
                BASE.replace("5000'", "5000' maximumStateOfCharge='0.6' initialStateOfCharge='0.5'"));
        assertContains(String.join("\n", merge.notices()), "together", "battery");
    }

    @Test
    void aFileThatBothSidesAddedIsMergedByValue() throws InputException {
        assertEquals(
                List.of("capacity"),
                Merge.of(null, model(BASE), model(BASE.replace("5000", "1"))).conflicts().stream()
                        .map(conflict -> conflict.note().attribute())
                        .toList());
    }

    private static String wired(String id) {
        return BASE.replace("'battery'", "'" + id + "'")
                .replace("</systems>", "<connections id='wire' from='bus' to='" + id + "'/></systems>");
    }

    @Test
    void twoNewIdsForOneElementConflict() throws InputException {
        Merge merge = Merge.of(model(wired("battery")), model(wired("store")), model(wired("bank")));
        assertContains(merge.conflicts().get(0).sentence(), "attribute id", "\"battery\"", "\"store\"", "\"bank\"");
        assertEquals(List.of(), Differences.between(model(wired("store")), opened(merge)));
    }

    @ParameterizedTest
    @CsvSource({"store, 5000, changed id", "battery, 9000, changed capacity"})
    void aKeptDeviceKeepsItsWire(String id, String capacity, String reason) throws InputException {
        String changed = wired(id).replace("5000", capacity);
        String removed = BASE.replace(BATTERY, "");
        for (Merge merge : List.of(
                Merge.of(model(wired("battery")), model(changed), model(removed)),
                Merge.of(model(wired("battery")), model(removed), model(changed)))) {
            assertContains(merge.conflicts().get(0).sentence(), reason);
            assertEquals(List.of(), Differences.between(model(changed), opened(merge)));
        }
    }

    private static String series(String id, String file) {
        return "<data type='site:SeriesFile' id='" + id + "' file='" + file + "'/>";
    }

    private static String tides(String attributes) {
        return "<studies type='tidal:Yield' id='tides' " + attributes + "/>";
    }

    @Test
    void aMissingBundlesStudyFollowsItsDataToANewId() throws InputException {
        String study = tides("name='series' flow='series' all='bus series'");
        Merge merge = merge(series("series", "ours.csv") + BASE, series("series", "theirs.csv") + BASE + study);
        assertEquals(List.of(), merge.conflicts());
        assertEquals(
                text(model(series("series", "ours.csv")
                        + series("series2", "theirs.csv")
                        + BASE
                        + tides("name='series' flow='series2' all='bus series2'"))),
                text(opened(merge)));
        assertContains(String.join("\n", merge.notices()), "\"tides\", attribute flow", "\"tides\", attribute all");
    }

    @Test
    void aValueThatMayOrMayNotBeAReferenceConflicts() throws InputException {
        Merge merge = merge(
                series("series", "ours.csv") + BASE,
                series("series", "theirs.csv") + BASE + tides("all='series gone'"));
        assertContains(merge.conflicts().get(0).sentence(), "\"tides\", attribute all", "\"series2\"");
        assertContains(text(opened(merge)), "Merge conflict in all", "all=\"series gone\"");
    }

    @Test
    void likeStudiesOfAMissingBundleOnDifferentDataAreTwo() throws InputException {
        Merge merge = merge(
                series("series", "ours.csv") + BASE + tides("flow='series'"),
                series("series", "theirs.csv") + BASE + tides("flow='series'"));
        assertEquals(List.of(), merge.conflicts());
        assertContains(
                text(opened(merge)).replaceAll("\\s+", " "),
                "id=\"tides\" flow=\"series\"",
                "id=\"tides2\" flow=\"series2\"");
    }

    @Test
    void twoDevicesOfAMissingBundleWithOneIdKeepTheirWires() throws InputException {
        String added =
                "<devices type='tidal:Turbine' id='kite' rotor='%s'/><connections id='wire' from='kite' to='bus'/>";
        Merge merge = merge(
                BASE.replace("</systems>", added.formatted(3) + "</systems>"),
                BASE.replace("</systems>", added.formatted(7) + "</systems>"));
        assertEquals(List.of(), merge.conflicts());
        assertContains(
                text(opened(merge)).replaceAll("\\s+", " "),
                "id=\"kite\" rotor=\"3\"",
                "id=\"kite2\" rotor=\"7\"",
                "id=\"wire\" to=\"bus\" from=\"kite\"",
                "id=\"wire2\" to=\"bus\" from=\"kite2\"");
    }

    @Test
    void unreadContentFollowsTheOtherSidesRenameAndKeepsWhatItRemoved() throws InputException {
        String using = BASE + tides("store='battery'");
        String renamed = BASE.replace("'battery'", "'bank'");
        for (Merge merge : List.of(merge(renamed, using), merge(using, renamed))) {
            assertEquals(List.of(), merge.conflicts());
            assertEquals(text(model(renamed + tides("store='bank'"))), text(opened(merge)));
        }
        String removed = BASE.replace(BATTERY, "");
        for (Merge merge : List.of(merge(removed, using), merge(using, removed))) {
            assertContains(merge.conflicts().get(0).sentence(), "battery", "\"tides\" needs it");
        }
        assertEquals(List.of(), merge(removed, BASE + tides("name='battery'")).conflicts());
    }

    @Test
    void aValueThatTheRenamingSideLeftIsNoReference() throws InputException {
        String base = BASE + tides("mode='battery'");
        String renamed = base.replace("id='battery'", "id='bank'");
        Merge merge = Merge.of(model(base), model(renamed), model(base));
        assertEquals(text(model(renamed)), text(opened(merge)));
        assertEquals(List.of(), merge.notices());
    }

    @Test
    void anOpenConflictOutlastsARenameByTheNextMerge() throws InputException {
        String noted = BASE.replace(BATTERY, "<!-- Merge conflict: they removed it -->" + BATTERY);
        assertContains(text(opened(merge(noted, BASE.replace("'battery'", "'bank'")))), "they removed it");
    }

    @Test
    void aNewNameWithANewIdIsStillTheSameElement() throws InputException {
        String renamed = BASE.replace("'battery'", "'store' name='Store'");
        assertEquals(
                text(model(renamed.replace("5000", "9000"))),
                text(opened(merge(renamed, BASE.replace("5000", "9000")))));
    }
}
