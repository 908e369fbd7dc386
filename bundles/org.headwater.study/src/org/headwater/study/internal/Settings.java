package org.headwater.study.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.Elements;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.project.Study;
import org.headwater.study.result.Setting;

/** The values of a model that a study depends on. */
public final class Settings {
    private Settings() {}

    public static List<Setting> of(Study study) {
        List<Setting> settings = new ArrayList<>();
        for (EObject object : Contents.neededBy(study)) {
            if (object instanceof Element element) {
                add(element, settings);
            }
        }
        return settings;
    }

    private static void add(Element element, List<Setting> settings) {
        String type = Meta.label(element.eClass());
        String name = Elements.label(element);
        String title = name.equalsIgnoreCase(type) ? name : name + " (" + Meta.noun(element.eClass()) + ")";
        for (EStructuralFeature feature : Meta.storedFeatures(element.eClass())) {
            boolean naming =
                    feature == ProjectPackage.Literals.ELEMENT__ID || feature == ProjectPackage.Literals.ELEMENT__NAME;
            String value = naming || Meta.isContainment(feature) ? "" : Values.text(element, feature);
            if (!value.isEmpty()) {
                settings.add(new Setting(
                        element.getId(),
                        title,
                        feature.getName(),
                        Meta.label(feature),
                        value,
                        Meta.unit(element, feature)));
            }
        }
    }
}
