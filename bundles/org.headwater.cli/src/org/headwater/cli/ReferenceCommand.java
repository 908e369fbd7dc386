package org.headwater.cli;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Meta;
import picocli.CommandLine.Command;

/** {@code headwater reference}, which also writes {@code docs/reference.md}. */
@Command(name = "reference", description = "Print every installed type of element, with its features, as Markdown.")
final class ReferenceCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(
                        "# Model reference\n\nMade from the metamodel by `headwater reference`. A type also has the features of the types that it extends.\n");
        for (EPackage each : Meta.packages()) {
            out().print("\n## " + each.getNsPrefix() + "\n\n" + Meta.documentation(each) + " Namespace `"
                    + each.getNsURI() + "`.\n");
            each.getEClassifiers().stream()
                    .filter(EClass.class::isInstance)
                    .map(EClass.class::cast)
                    .forEach(this::type);
        }
        return 0;
    }

    private void type(EClass type) {
        String supertypes =
                type.getESuperTypes().stream().map(ReferenceCommand::link).collect(Collectors.joining(" and "));
        out().print("\n### " + type.getName() + "\n\n" + Meta.documentation(type)
                + (type.isAbstract() ? " Abstract." : "") + (supertypes.isEmpty() ? "" : " Extends " + supertypes + ".")
                + "\n");
        if (!type.getEStructuralFeatures().isEmpty()) {
            out().print("\n| Feature | Unit | Default | Allowed | Meaning |\n|---|---|---|---|---|\n");
        }
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
            String fallback =
                    feature instanceof EAttribute ? Objects.toString(feature.getDefaultValueLiteral(), "") : "";
            out().print("| `" + feature.getName() + "` | "
                    + String.join(
                            " | ",
                            Meta.unit(type, feature, "currency"),
                            fallback,
                            allowed(feature),
                            Meta.documentation(feature) + choices(feature))
                    + " |\n");
        }
    }

    private static String allowed(EStructuralFeature feature) {
        if (feature.getEType() instanceof EClass target) {
            return (feature.isMany() ? "any number of " : "") + link(target);
        }
        return ((Limits.length(feature) > 0 ? Limits.length(feature) + " numbers " : "") + Limits.range(feature))
                .strip();
    }

    private static String choices(EStructuralFeature feature) {
        return feature.getEType() instanceof EEnum choices
                ? choices.getELiterals().stream()
                        .map(choice -> "<br>`" + choice.getLiteral() + "`: " + Meta.documentation(choice))
                        .collect(Collectors.joining())
                : "";
    }

    private static String link(EClass type) {
        return "[" + type.getName() + "](#" + type.getName().toLowerCase(Locale.ROOT) + ")";
    }
}
