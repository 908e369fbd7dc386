package org.headwater.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Elements;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Lists;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.ProjectPackage;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Trace;

/** The parts of an element, such as a load's appliances, with a column for each of their attributes. */
record PartsTabulation(Element element, EReference list) implements Tabulation {
    /** A reference is typed as the id of its target. */
    private List<EStructuralFeature> attributes() {
        return list.getEReferenceType().getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isMany())
                .filter(attribute -> attribute != ProjectPackage.Literals.ELEMENT__ID
                        && attribute != ProjectPackage.Literals.ELEMENT__DESCRIPTION)
                .toList();
    }

    @Override
    public List<String> headings() {
        return attributes().stream()
                .map(attribute -> Tabulation.heading(
                        Meta.label(attribute),
                        Meta.unit(
                                list.getEReferenceType(),
                                attribute,
                                Elements.project(element).getCurrency())))
                .toList();
    }

    @Override
    public List<String> rowNames() {
        return List.of();
    }

    @Override
    public List<List<String>> rows() {
        return Lists.of(element, list).stream()
                .map(part -> attributes().stream()
                        .map(attribute -> Edits.text(part, attribute))
                        .toList())
                .toList();
    }

    /** Of the ratings, if the parts have them. */
    @Override
    public Optional<Chart> chart(List<List<String>> rows) {
        EStructuralFeature plotted = attributes().stream()
                .filter(attribute -> attribute.getEType() == EcorePackage.Literals.EDOUBLE
                        && Meta.get(attribute, "unit").equals("W"))
                .findFirst()
                .orElse(null);
        try {
            List<EObject> parts = parts(rows);
            if (plotted == null || parts.isEmpty()) {
                return Optional.empty();
            }
            double[] values = parts.stream()
                    .mapToDouble(part -> (Double) part.eGet(plotted))
                    .toArray();
            List<String> names = parts.stream()
                    .map(part -> Values.text(part, attributes().get(0)))
                    .toList();
            return Optional.of(new Chart.Bars(
                    "parts",
                    Meta.label(plotted),
                    Meta.get(plotted, "unit"),
                    "",
                    names,
                    List.of(Trace.stacked(Meta.label(plotted), "", values))));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A part keeps its identity, and so its id and notes, while it keeps its name or its row. */
    @Override
    public Runnable change(List<List<String>> rows) {
        List<EObject> wanted = parts(rows);
        return () -> {
            List<EObject> old = new ArrayList<>(Lists.of(element, list));
            boolean sameRows = old.size() == wanted.size();
            List<EObject> kept = new ArrayList<>();
            Ids ids = new Ids(Elements.project(element));
            for (EObject values : wanted) {
                EStructuralFeature name = attributes().get(0);
                EObject part = old.stream()
                        .filter(each -> sameRows || Objects.equals(each.eGet(name), values.eGet(name)))
                        .findFirst()
                        .orElse(values);
                old.remove(part);
                // Setting a value settles a merge conflict about it, so those that are unchanged are left alone.
                attributes().stream()
                        .filter(attribute -> !Edits.text(part, attribute).equals(Values.text(values, attribute)))
                        .forEach(attribute -> part.eSet(attribute, values.eGet(attribute)));
                if (part instanceof Element named && named.getId() == null) {
                    named.setId(ids.fresh(Elements.label(named).toLowerCase(Locale.ROOT)));
                }
                kept.add(part);
            }
            ECollections.setEList(Lists.of(element, list), kept);
        };
    }

    /** An empty cell leaves the attribute's default. */
    private List<EObject> parts(List<List<String>> rows) {
        List<EObject> parts = new ArrayList<>();
        for (List<String> row :
                rows.stream().filter(each -> !Tabulation.isBlank(each)).toList()) {
            EObject part = EcoreUtil.create(list.getEReferenceType());
            for (int column = 0; column < row.size(); column++) {
                EStructuralFeature attribute = attributes().get(column);
                try {
                    if (!row.get(column).isBlank()) {
                        part.eSet(
                                attribute,
                                Values.parse(attribute, row.get(column), Contents.byId(Elements.project(element))));
                    }
                    Limits.fault(attribute, part.eGet(attribute)).ifPresent(fault -> {
                        throw new IllegalArgumentException(fault);
                    });
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(
                            "Row " + (parts.size() + 1) + ", " + Meta.noun(attribute) + ": " + e.getMessage(), e);
                }
            }
            parts.add(part);
        }
        return parts;
    }
}
