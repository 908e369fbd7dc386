package org.headwater.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Meta;
import org.headwater.testing.Checkout;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import picocli.CommandLine;

/** What other people's programs and models can depend on, as one line for each promise. */
final class Signatures {
    private Signatures() {}

    static Stream<String> commands() {
        return new CommandLine(Commands.class)
                .getSubcommands().entrySet().stream()
                        .flatMap(command -> Stream.concat(
                                        command.getValue().getCommandSpec().options().stream()
                                                .flatMap(option -> Arrays.stream(option.names())
                                                        .map(name -> name + " takes " + option.arity())),
                                        Stream.of("needs "
                                                + command.getValue().getCommandSpec().args().stream()
                                                        .filter(CommandLine.Model.ArgSpec::required)
                                                        .map(CommandLine.Model.ArgSpec::paramLabel)
                                                        .toList()))
                                .map(promise -> command.getKey() + " " + promise));
    }

    static Stream<String> metamodel() {
        return Meta.packages().stream()
                .flatMap(each -> each.getEClassifiers().stream())
                .flatMap(type -> metamodel(type)
                        .map(promise -> type.getEPackage().getName() + ":" + type.getName() + " " + promise));
    }

    private static Stream<String> metamodel(EClassifier classifier) {
        if (classifier instanceof EClass type) {
            // Generated code of a third party numbers its own features from this count.
            boolean extensible = type.isAbstract() && Meta.corePackages().contains(type.getEPackage());
            return Stream.of(
                            Stream.of(
                                    type.isAbstract()
                                            ? "is abstract"
                                                    + (extensible
                                                            ? " with " + type.getFeatureCount() + " features"
                                                            : "")
                                            : "is concrete"),
                            type.getESuperTypes().stream().map(supertype -> "extends " + supertype.getName()),
                            type.getEStructuralFeatures().stream()
                                    .map(feature -> (feature.getName() + ": "
                                                    + feature.getEType().getName() + (feature.isMany() ? "*" : "") + " "
                                                    + Meta.get(feature, "unit"))
                                            .strip()))
                    .flatMap(lines -> lines);
        }
        return classifier instanceof EEnum choices
                ? choices.getELiterals().stream().map(literal -> "has " + literal.getLiteral())
                : Stream.of("is a value");
    }

    /** The hand-written classes of every package that is exported with no restriction. */
    static Stream<String> java() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Bundle bundle :
                FrameworkUtil.getBundle(Services.class).getBundleContext().getBundles()) {
            Path sources = Checkout.file("bundles/" + bundle.getSymbolicName() + "/src");
            for (BundleCapability export : Files.isDirectory(sources)
                    ? bundle.adapt(BundleRevision.class).getDeclaredCapabilities("osgi.wiring.package")
                    : List.<BundleCapability>of()) {
                String name = (String) export.getAttributes().get("osgi.wiring.package");
                if (!export.getDirectives().containsKey("x-friends")
                        && !export.getDirectives().containsKey("x-internal")) {
                    lines.add(bundle.getSymbolicName() + " exports " + name);
                    for (File source : requireNonNullElse(
                            sources.resolve(name.replace('.', '/'))
                                    .toFile()
                                    .listFiles((folder, file) -> file.matches("[A-Z]\\w*\\.java")),
                            new File[0])) {
                        describe(
                                bundle.loadClass(name + "." + source.getName().replace(".java", "")),
                                !Files.readString(source.toPath()).contains("@noimplement"),
                                lines);
                    }
                }
            }
        }
        return lines.stream()
                .map(line -> line.replaceAll(
                        "\\bjava\\.[a-z.]+\\.(?=[A-Z])|\\borg\\.(headwater|eclipse)\\.[a-z.]+\\.(?=[A-Z])", ""));
    }

    private static void describe(Class<?> type, boolean implementable, List<String> lines) {
        if (!java.lang.reflect.Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String name = type.getName().replace("org.headwater.", "");
        lines.add(name + " is " + java.lang.reflect.Modifier.toString(type.getModifiers())
                + (type.isInterface() ? "" : " " + type.getSuperclass().getSimpleName()));
        Arrays.stream(type.getInterfaces())
                .forEach(supertype -> lines.add(name + " is a " + supertype.getSimpleName()));
        Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> java.lang.reflect.Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.getName().matches("equals|hashCode|toString"))
                .forEach(member -> lines.add(name + ": "
                        + member.toGenericString()
                                .replaceAll("\\b(public|abstract|default|final) ", "")
                                .replace(type.getName() + ".", "")));
        Arrays.stream(type.getFields())
                .forEach(field -> lines.add(name + ": " + field.getType().getSimpleName() + " " + field.getName()));
        if (type.isInterface() && !type.isSealed() && implementable) {
            lines.add(name + " asks for "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> java.lang.reflect.Modifier.isAbstract(method.getModifiers()))
                            .map(java.lang.reflect.Method::getName)
                            .sorted()
                            .toList());
        }
        Arrays.stream(type.getDeclaredClasses()).forEach(inner -> describe(inner, implementable, lines));
    }
}
