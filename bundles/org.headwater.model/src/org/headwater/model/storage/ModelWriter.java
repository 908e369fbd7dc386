package org.headwater.model.storage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Project;

/** Turns a model into tags: every value, defaults too, and all that its {@link Origin}s kept. */
final class ModelWriter {
    private final Map<String, String> namespaces = new TreeMap<>();

    private ModelWriter() {}

    static Tag write(Project project) {
        ModelWriter writer = new ModelWriter();
        writer.namespaces.put("xmi", "http://www.omg.org/XMI");
        writer.namespaces.put("xsi", "http://www.w3.org/2001/XMLSchema-instance");
        Origin.of(project)
                .ifPresent(
                        origin -> origin.tag().all().forEach(tag -> writer.namespaces.putAll(Format.namespaces(tag))));
        Meta.corePackages().forEach(writer::prefix);
        Tag root = new Tag(writer.typeName(project.eClass()), 0);
        writer.fill(root, project);
        Map<String, String> values = new LinkedHashMap<>(root.attributes);
        root.attributes.clear();
        root.attributes.put("xmi:version", "2.0");
        writer.namespaces.forEach((prefix, uri) -> root.attributes.put(Format.NAMESPACE + prefix, uri));
        root.attributes.put(Format.VERSION, Integer.toString(Format.CURRENT));
        root.attributes.putAll(values);
        return root;
    }

    private void fill(Tag tag, EObject object) {
        for (EStructuralFeature feature : Meta.storedFeatures(object.eClass())) {
            if (!Meta.isContainment(feature)) {
                String text = Values.text(object, feature);
                // An emptied value is written too, or its default would come back.
                if (!text.isEmpty() || feature.getDefaultValue() != null) {
                    tag.attributes.put(feature.getName(), text);
                }
            }
        }
        for (EObject child : object.eContents()) {
            Tag childTag = new Tag(child.eContainmentFeature().getName(), 0);
            if (child.eClass() != child.eContainmentFeature().getEType()) {
                childTag.attributes.put(Format.TYPE, typeName(child.eClass()));
            }
            fill(childTag, child);
            tag.children.add(childTag);
        }
        Origin.of(object).ifPresent(origin -> restore(tag, origin));
    }

    private void restore(Tag tag, Origin origin) {
        Kept kept = origin.kept();
        tag.comments.addAll(kept.comments());
        tag.closingComments.addAll(origin.tag().closingComments);
        tag.text.append(origin.tag().text);
        kept.attributes().forEach(unread -> tag.attributes.put(unread.name(), unread.text()));
        kept.children()
                .forEach(unread -> tag.children.add(Math.min(tag.children.size(), unread.index()), unread.tag()));
        // Pasted content comes from a file with other namespaces.
        kept.tags().forEach(unread -> {
            String type = unread.attributes.getOrDefault(Format.TYPE, "");
            origin.namespaces().forEach((prefix, uri) -> {
                if (type.startsWith(prefix + ":")) {
                    namespaces.putIfAbsent(prefix, uri);
                }
            });
        });
    }

    private String typeName(EClass type) {
        return prefix(type.getEPackage()) + ":" + type.getName();
    }

    /** Two bundles may have chosen the same prefix. */
    private String prefix(EPackage ofPackage) {
        String prefix = ofPackage.getNsPrefix();
        for (int count = 2;
                !namespaces
                        .computeIfAbsent(prefix, free -> ofPackage.getNsURI())
                        .equals(ofPackage.getNsURI());
                count++) {
            prefix = ofPackage.getNsPrefix() + count;
        }
        return prefix;
    }
}
