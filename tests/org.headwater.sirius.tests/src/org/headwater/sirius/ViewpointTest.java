package org.headwater.sirius;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.diagram.Symbols;
import org.headwater.drawing.Box;
import org.headwater.drawing.svg.SvgSurface;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.meta.Meta;
import org.headwater.testing.Checkout;
import org.headwater.testing.Recording;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;

/** Sirius finds types and features by name as it runs, so a rename in the metamodel would otherwise go unnoticed. */
class ViewpointTest {
    private static final Path BUNDLE = Checkout.file("bundles/org.headwater.sirius");

    private static List<org.w3c.dom.Element> tags() throws Exception {
        org.w3c.dom.NodeList all = javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(BUNDLE.resolve("description/headwater.odesign").toFile())
                .getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (org.w3c.dom.Element) all.item(i))
                .toList();
    }

    private static List<MatchResult> matches(String pattern) throws Exception {
        List<MatchResult> found = tags().stream()
                .flatMap(tag -> IntStream.range(0, tag.getAttributes().getLength())
                        .mapToObj(i -> tag.getAttributes().item(i).getNodeValue()))
                .flatMap(value -> Pattern.compile(pattern).matcher(value).results())
                .toList();
        assertFalse(found.isEmpty(), pattern);
        return found;
    }

    private static EClassifier type(String qualifiedName) {
        String[] names = qualifiedName.split("::");
        return requireNonNull(
                EPackage.Registry.INSTANCE
                        .getEPackage("http://headwater.org/" + names[0])
                        .getEClassifier(names[1]),
                qualifiedName);
    }

    private static EStructuralFeature feature(String type, String name) {
        return requireNonNull(((EClass) type(type)).getEStructuralFeature(name), type + "." + name);
    }

    @Test
    void everyTypeAndLiteralExists() throws Exception {
        for (MatchResult name : matches("(\\w+::\\w+)(?:::(\\w+))?")) {
            EClassifier type = type(name.group(1));
            assertTrue(name.group(2) == null || ((EEnum) type).getEEnumLiteral(name.group(2)) != null, name.group());
        }
    }

    @Test
    void everyFeatureOfAMappingOrToolExistsInItsType() throws Exception {
        for (org.w3c.dom.Element tag : tags()) {
            org.w3c.dom.Element parent = tag.getParentNode() instanceof org.w3c.dom.Element element ? element : tag;
            String held = tag.getAttribute("referenceName")
                    + tag.getAttribute("semanticCandidatesExpression").replace("feature:", "");
            if (!held.isEmpty()) {
                assertTrue(
                        ((EClass) feature("system::EnergySystem", held).getEType()).isSuperTypeOf((EClass)
                                type(tag.getAttribute("typeName") + tag.getAttribute("domainClass"))),
                        held);
            }
            if (tag.hasAttribute("featureName")) {
                assertTrue(feature(
                                parent.hasAttribute("typeName") ? parent.getAttribute("typeName") : "project::Element",
                                tag.getAttribute("featureName"))
                        .isChangeable());
            }
            Stream.of("sourceFinderExpression", "targetFinderExpression")
                    .filter(tag::hasAttribute)
                    .forEach(end -> assertEquals(
                            type("device::Node"),
                            feature(
                                            tag.getAttribute("domainClass"),
                                            tag.getAttribute(end).replace("feature:", ""))
                                    .getEType()));
        }
    }

    @Test
    void everyFeatureInAnExpressionExists() throws Exception {
        matches("oclAsType\\((\\w+::\\w+)\\)\\.(\\w+)").forEach(access -> feature(access.group(1), access.group(2)));
        Set<String> known = Stream.of(
                        "project::Project",
                        "project::Position",
                        "system::EnergySystem",
                        "system::Bus",
                        "system::Connection")
                .flatMap(name -> ((EClass) type(name)).getEAllStructuralFeatures().stream())
                .map(EStructuralFeature::getName)
                .collect(Collectors.toSet());
        for (MatchResult expression : matches("^aql:.*")) {
            Pattern.compile("\\.([a-z]\\w*+)(?!\\()")
                    .matcher(expression.group().replaceAll("oclAsType\\([^)]*\\)\\.\\w+|\\.eAllAttributes", ""))
                    .results()
                    .forEach(access -> assertTrue(known.contains(access.group(1)), access.group(1)));
        }
    }

    @Test
    void everyKindOfNodeHasAToolWithItsSymbol() throws Exception {
        Map<EClassifier, String> icons = new HashMap<>();
        tags().stream()
                .filter(tag -> tag.hasAttribute("typeName"))
                .forEach(tag -> icons.put(
                        type(tag.getAttribute("typeName")),
                        ((org.w3c.dom.Element)
                                        tag.getParentNode().getParentNode().getParentNode())
                                .getAttribute("iconPath")));
        for (EClass type : Meta.concreteTypes(DevicePackage.Literals.NODE)) {
            assertEquals("/org.headwater.sirius/icons/" + Symbols.of(type) + ".png", icons.get(type), type.getName());
        }
    }

    @Test
    void everyIconIsShippedAndIsTheSymbolOfTheBuiltInEditor() throws Exception {
        for (MatchResult icon : matches("/org.headwater.sirius/(icons/(\\w+)\\.\\w+)")) {
            Box tile = new Box(0, 0, 48, 48);
            String drawn =
                    SvgSurface.of(icon.group(2), tile, surface -> Symbols.paintTile(surface, icon.group(2), tile));
            Path svg = BUNDLE.resolve("icons/" + icon.group(2) + ".svg");
            if (Recording.isOn()) {
                Files.writeString(svg, drawn);
            }
            assertEquals(drawn, Files.readString(svg), Recording.HINT);
            assertTrue(
                    Recording.isOn()
                            || FrameworkUtil.getBundle(Registration.class).getEntry(icon.group(1)) != null,
                    icon.group());
        }
    }
}
