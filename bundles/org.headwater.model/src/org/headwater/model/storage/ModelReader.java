package org.headwater.model.storage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.InputException;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Lists;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Packages;
import org.headwater.model.meta.Spelling;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectPackage;

/** Turns tags into a model. Whatever does not fit the metamodel is kept in an {@link Origin} and not dropped. */
final class ModelReader {
    private final Map<String, String> namespaces = new HashMap<>();
    private final Map<EObject, Tag> tags = new LinkedHashMap<>();
    private final Map<EObject, List<Kept.Child>> unreadChildren = new HashMap<>();
    private final Set<String> foreignIds = new HashSet<>();

    private ModelReader() {}

    static Project read(Path file, Tag root) throws InputException {
        ModelReader reader = new ModelReader();
        Meta.corePackages().forEach(core -> reader.namespaces.put(core.getNsPrefix(), core.getNsURI()));
        root.all().forEach(tag -> reader.namespaces.putAll(Format.namespaces(tag)));
        if (reader.classNamed(root.name).orElse(null) != ProjectPackage.Literals.PROJECT) {
            throw new InputException(
                    file,
                    "line " + root.line,
                    "it is not a Headwater model: it starts with <" + root.name + ">, not <project:Project>");
        }
        Format.requireReadable(file, root);
        Project project = (Project) reader.create(ProjectPackage.Literals.PROJECT, root);
        Map<String, Element> elements = Contents.byId(project);
        reader.tags.forEach((object, tag) -> reader.complete(object, tag, elements));
        return project;
    }

    private EObject create(EClass type, Tag tag) {
        EObject object = EcoreUtil.create(type);
        if (object instanceof Element element) {
            String id = tag.attributes.get("id");
            element.setId(id == null ? null : id.strip());
        }
        tags.put(object, tag);
        List<Kept.Child> unread = new ArrayList<>();
        for (int index = 0; index < tag.children.size(); index++) {
            Tag child = tag.children.get(index);
            try {
                addChild(object, child);
            } catch (IllegalArgumentException e) {
                boolean bundleMissing = missingNamespace(child).isPresent();
                unread.add(new Kept.Child(
                        index, child, new Origin.Unread(child.line, String.valueOf(e.getMessage()), bundleMissing)));
                if (bundleMissing) {
                    child.all().forEach(each -> foreignIds.add(each.attributes.getOrDefault("id", "")));
                }
            }
        }
        unreadChildren.put(object, List.copyOf(unread));
        return object;
    }

    private void addChild(EObject parent, Tag tag) {
        EStructuralFeature feature = parent.eClass().getEStructuralFeature(tag.name);
        if (feature == null || !Meta.isContainment(feature)) {
            throw new IllegalArgumentException(
                    "<" + tag.name + "> does not belong here" + Spelling.hint(tag.name, names(parent, true)));
        }
        EClass type = typeOf(tag, (EClass) feature.getEType());
        if (feature.isMany()) {
            Lists.of(parent, feature).add(create(type, tag));
        } else if (parent.eIsSet(feature)) {
            throw new IllegalArgumentException("<" + tag.name + "> is given twice");
        } else {
            parent.eSet(feature, create(type, tag));
        }
    }

    private EClass typeOf(Tag tag, EClass declared) {
        String name = tag.attributes.get(Format.TYPE);
        Optional<String> missing = missingNamespace(tag);
        if (missing.isPresent()) {
            throw new IllegalArgumentException("\"" + tag.attributes.getOrDefault("id", tag.name) + "\" is a " + name
                    + ", and no installed bundle provides " + missing.get()
                    + Packages.failure(missing.get())
                            .map(cause -> " (" + cause + ")")
                            .orElse(""));
        }
        EClass type = name == null ? declared : classNamed(name).orElse(null);
        if (type == null || type.isAbstract() || !declared.isSuperTypeOf(type)) {
            List<String> known =
                    Meta.concreteTypes(declared).stream().map(Format::typeName).toList();
            String problem = name == null ? " needs an xsi:type" : " cannot have the type \"" + name + "\"";
            throw new IllegalArgumentException(
                    "<" + tag.name + ">" + problem + Spelling.hint(Objects.toString(name, ""), known));
        }
        return type;
    }

    private Optional<String> missingNamespace(Tag tag) {
        return namespaceOf(tag.attributes.getOrDefault(Format.TYPE, ""))
                .filter(uri -> Packages.find(uri).isEmpty());
    }

    private Optional<String> namespaceOf(String qualifiedName) {
        return Optional.ofNullable(namespaces.get(qualifiedName.substring(0, Math.max(0, qualifiedName.indexOf(':')))));
    }

    private Optional<EClass> classNamed(String qualifiedName) {
        return namespaceOf(qualifiedName)
                .flatMap(Packages::find)
                .map(found -> found.getEClassifier(qualifiedName.substring(qualifiedName.indexOf(':') + 1)))
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast);
    }

    /** Sets the values, once every element that they may refer to is there. */
    private void complete(EObject object, Tag tag, Map<String, Element> elements) {
        List<Kept.Attribute> unread = new ArrayList<>();
        tag.attributes.forEach((name, text) -> {
            try {
                if (!Format.isMarkup(name) && !(name.equals("id") && object instanceof Element)) {
                    set(object, name, text, elements);
                }
            } catch (IllegalArgumentException e) {
                boolean bundleMissing = !text.isEmpty() && foreignIds.contains(text);
                String problem = bundleMissing
                        ? name + " refers to \"" + text + "\", whose bundle is not installed"
                        : String.valueOf(e.getMessage());
                unread.add(new Kept.Attribute(name, text, new Origin.Unread(tag.lineOf(name), problem, bundleMissing)));
            }
        });
        Origin.attach(object, tag, namespaces)
                .keep(new Kept(
                        List.copyOf(unread),
                        unreadChildren.getOrDefault(object, List.of()),
                        List.copyOf(tag.comments)));
    }

    private static void set(EObject object, String name, String text, Map<String, Element> elements) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        if (feature == null || Meta.isContainment(feature) || !feature.isChangeable()) {
            throw new IllegalArgumentException(object.eClass().getName() + " has no attribute \"" + name + "\""
                    + Spelling.hint(name, names(object, false)));
        }
        try {
            object.eSet(feature, Values.parse(feature, text, elements));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    private static List<String> names(EObject object, boolean containments) {
        return Meta.storedFeatures(object.eClass()).stream()
                .filter(feature -> Meta.isContainment(feature) == containments)
                .map(EStructuralFeature::getName)
                .toList();
    }
}
