package org.headwater.model.meta;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Elements;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.site.SitePackage;
import org.headwater.model.system.SystemPackage;

/** Reads the documentation and the {@code http://headwater.org/meta} annotations of any Ecore package. */
public final class Meta {
    private static final String SOURCE = "http://headwater.org/meta";

    private Meta() {}

    /** One annotation's value; empty if absent. */
    public static String get(EModelElement element, String key) {
        return Objects.toString(EcoreUtil.getAnnotation(element, SOURCE, key), "");
    }

    /** The value on the class, or else on its nearest supertype that has one. */
    public static String inherited(EClass type, String key) {
        String value = get(type, key);
        List<EClass> supertypes = type.getEAllSuperTypes();
        for (int i = supertypes.size() - 1; i >= 0 && value.isEmpty(); i--) {
            value = get(supertypes.get(i), key);
        }
        return value;
    }

    /** The name for people: "ratedPower" gives "Rated power". */
    public static String label(ENamedElement element) {
        String label = get(element, "label");
        if (!label.isEmpty()) {
            return label;
        }
        String words =
                element.getName().replaceAll("([a-z0-9])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    public static EEnumLiteral literal(Enumerator value, EPackage home) {
        return ((EEnum) home.getEClassifier(value.getClass().getSimpleName())).getEEnumLiteral(value.getName());
    }

    public static String label(Enumerator value, EPackage home) {
        return label(literal(value, home));
    }

    /** The label as it reads inside a sentence: "Rated power" loses its capital, "PV array" does not. */
    public static String noun(ENamedElement element) {
        String label = label(element);
        boolean acronym = label.length() > 1 && Character.isUpperCase(label.charAt(1));
        return acronym ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1);
    }

    public static String documentation(EModelElement element) {
        return Objects.toString(EcoreUtil.getDocumentation(element), "");
    }

    public static boolean isHidden(EModelElement element) {
        return get(element, "hidden").equals("true");
    }

    /** The attribute that a device's prices are per unit of. */
    public static Optional<EStructuralFeature> size(EClass type) {
        return Optional.ofNullable(type.getEStructuralFeature(inherited(type, "size")));
    }

    /** The unit of a feature of one element, with the project's currency filled in. */
    public static String unit(EObject element, EStructuralFeature feature) {
        boolean inProject = EcoreUtil.getRootContainer(element) instanceof Project;
        String currency = inProject ? Elements.project(element).getCurrency() : "";
        return unit(element.eClass(), feature, Objects.toString(currency, ""));
    }

    public static String unit(EClass type, EStructuralFeature feature, String currency) {
        String sizeUnit = size(type).map(size -> get(size, "unit")).orElse("device");
        return get(feature, "unit").replace("{size}", sizeUnit).replace("{currency}", currency);
    }

    /** The features that a model file holds, in the order that it holds them. */
    public static List<EStructuralFeature> storedFeatures(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isTransient() && !feature.isDerived())
                .toList();
    }

    public static boolean isContainment(EStructuralFeature feature) {
        return feature instanceof EReference reference && reference.isContainment();
    }

    /** Every installed class that users can create and that is a kind of {@code supertype}. */
    public static List<EClass> concreteTypes(EClass supertype) {
        return packages().stream()
                .flatMap(each -> each.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && supertype.isSuperTypeOf(type) && !isHidden(type))
                .toList();
    }

    /** Our packages and every installed one that builds on them, in a stable order with the core first. */
    public static List<EPackage> packages() {
        Set<EPackage> found = new LinkedHashSet<>(corePackages());
        for (String uri : new TreeSet<>(EPackage.Registry.INSTANCE.keySet())) {
            // Asking for a package loads its bundle, which is wasted on the platform's own.
            if (!uri.contains("eclipse.org/") && !uri.contains("w3.org/")) {
                Packages.find(uri)
                        .filter(each -> each.getEClassifiers().stream().anyMatch(Meta::isElementType))
                        .ifPresent(found::add);
            }
        }
        return List.copyOf(found);
    }

    public static List<EPackage> corePackages() {
        return List.of(
                ProjectPackage.eINSTANCE, SitePackage.eINSTANCE, DevicePackage.eINSTANCE, SystemPackage.eINSTANCE);
    }

    /** Of services that each handle one type, the one for the type closest to {@code type}. */
    public static <T> Optional<T> mostSpecific(EClass type, List<T> services, Function<T, EClass> handled) {
        return services.stream()
                .filter(service -> handles(service, type, handled))
                .max(Comparator.comparingInt(
                        service -> handled.apply(service).getEAllSuperTypes().size()));
    }

    /** A service that cannot say is passed over, so that the others still work. */
    private static <T> boolean handles(T service, EClass type, Function<T, EClass> handled) {
        try {
            return handled.apply(service).isSuperTypeOf(type);
        } catch (RuntimeException | LinkageError e) {
            Packages.report(
                    service.getClass().getName(), service.getClass().getName() + " is left out, since it failed: " + e);
            return false;
        }
    }

    private static boolean isElementType(EClassifier classifier) {
        return classifier instanceof EClass type && ProjectPackage.Literals.ELEMENT.isSuperTypeOf(type);
    }
}
