package org.headwater.model.meta;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Curve;
import org.headwater.model.Decimals;
import org.headwater.model.Numbers;
import org.headwater.model.project.Element;
import org.jspecify.annotations.Nullable;

/** Values as text: the same in a model file, on the command line and in a form. */
public final class Values {
    private Values() {}

    /** A feature's value; empty if it has none. References give ids. */
    public static String text(EObject element, EStructuralFeature feature) {
        Object value = element.eGet(feature);
        if (value instanceof List<?> values) {
            return values.stream().map(each -> format(feature, each)).collect(Collectors.joining(" "));
        }
        return format(feature, value);
    }

    private static String format(EStructuralFeature feature, @Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof Element target) {
            return Objects.toString(target.getId(), "");
        }
        if (value instanceof Double number) {
            return Decimals.format(number);
        }
        return feature.getEType() instanceof EDataType type ? EcoreUtil.convertToString(type, value) : "";
    }

    /**
     * The value that text stands for, ready for {@code eSet}.
     *
     * @param elements finds the target of a reference by its id
     * @throws IllegalArgumentException with a message for the user
     */
    public static @Nullable Object parse(EStructuralFeature feature, String text, Map<String, Element> elements) {
        if (feature.isMany()) {
            return Arrays.stream(text.strip().split("\\s+"))
                    .filter(word -> !word.isEmpty())
                    .map(word -> parseOne(feature, word, elements))
                    .toList();
        }
        if (!text.isBlank()) {
            return parseOne(feature, text, elements);
        }
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature.getEType() instanceof EEnum || (type != null && type.isPrimitive())) {
            throw new IllegalArgumentException("a value is needed");
        }
        return null;
    }

    private static Object parseOne(EStructuralFeature feature, String text, Map<String, Element> elements) {
        EClassifier type = feature.getEType();
        if (type instanceof EClass targetType) {
            return target(targetType, text.strip(), elements);
        }
        if (type instanceof EEnum choices) {
            return choice(choices, text.strip());
        }
        Class<?> javaType = EcoreUtil.wrapperClassFor(type.getInstanceClass());
        if (javaType == Double.class) {
            return Decimals.parse(text);
        }
        if (javaType == Integer.class) {
            return wholeNumber(text);
        }
        if (javaType == Boolean.class) {
            return truth(text.strip());
        }
        if (javaType == Numbers.class) {
            return Numbers.valueOf(text);
        }
        return javaType == Curve.class ? Curve.valueOf(text) : EcoreUtil.createFromString((EDataType) type, text);
    }

    private static Element target(EClass type, String id, Map<String, Element> elements) {
        Element target = elements.get(id);
        if (target == null) {
            List<String> fitting = elements.values().stream()
                    .filter(type::isInstance)
                    .map(Element::getId)
                    .toList();
            throw new IllegalArgumentException("no element has the id \"" + id + "\"" + Spelling.hint(id, fitting));
        }
        if (!type.isInstance(target)) {
            throw new IllegalArgumentException("\"" + id + "\" is of the type " + Meta.noun(target.eClass()) + ", but "
                    + Meta.noun(type) + " is needed");
        }
        return target;
    }

    private static Object choice(EEnum choices, String text) {
        for (EEnumLiteral literal : choices.getELiterals()) {
            if (literal.getLiteral().equalsIgnoreCase(text)) {
                return literal.getInstance();
            }
        }
        String allowed =
                choices.getELiterals().stream().map(EEnumLiteral::getLiteral).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("\"" + text + "\" is not one of " + allowed);
    }

    private static Integer wholeNumber(String text) {
        double value = Decimals.parse(text);
        if (value != (int) value) {
            throw new IllegalArgumentException("\"" + text + "\" is not a whole number below 2 billion");
        }
        return (int) value;
    }

    private static Boolean truth(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("\"" + text + "\" is neither true nor false");
        }
        return text.equalsIgnoreCase("true");
    }
}
