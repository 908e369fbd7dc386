package org.headwater.ui.forms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.Curve;
import org.headwater.model.Numbers;
import org.headwater.model.device.Device;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.site.MapFile;
import org.headwater.model.site.PowerCurveFile;
import org.headwater.model.site.TableFile;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.validation.Problem;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** The fields of one element, made from its class: a new attribute needs no code here. */
final class Form {
    private static final String NOTES = "Notes";

    private final Composite panel;
    private final Session session;
    private final Element element;
    private final Consumer<String> help;
    private final Runnable resized;
    private final Label problems;
    private final Map<EStructuralFeature, Field> fields = new LinkedHashMap<>();
    private @Nullable DataPreview preview;

    private Form(
            Composite panel, Session session, Element element, Consumer<String> help, Runnable resized, boolean whole) {
        this.panel = panel;
        this.session = session;
        this.element = element;
        this.help = help;
        this.resized = resized;
        header();
        problems = Controls.paragraph(panel, "", Palette.ERROR);
        groups().forEach((group, features) -> {
            if (!whole && group.equals(NOTES)) {
                return;
            }
            if (!group.isEmpty()) {
                ((GridData) Controls.heading(panel, group).getLayoutData()).verticalIndent = 8;
            }
            features.forEach(feature -> fields.put(feature, field(feature)));
            if (whole
                    && group.isEmpty()
                    && (element instanceof TableFile
                            || element instanceof PowerCurveFile
                            || element instanceof MapFile)) {
                preview = new DataPreview(this);
            }
        });
        help.accept(Meta.documentation(element.eClass()));
        refresh();
    }

    /** @param panel has three columns: label, value and unit */
    static Form of(Composite panel, Session session, Element element, Consumer<String> help, Runnable resized) {
        return new Form(panel, session, element, help, resized, true);
    }

    /** Without the preview and the notes, for a page that shows the file itself. */
    static Form ofSettings(Composite panel, Session session, Element element, Consumer<String> help, Runnable resized) {
        return new Form(panel, session, element, help, resized, false);
    }

    Composite panel() {
        return panel;
    }

    Session session() {
        return session;
    }

    Element element() {
        return element;
    }

    void resized() {
        resized.run();
    }

    void explain(EStructuralFeature feature) {
        String range = Limits.range(feature);
        help.accept(Meta.documentation(feature) + (range.isEmpty() ? "" : " Allowed: " + range + "."));
    }

    /** Offers what was found in the file, such as its headings, in the fields that name such a thing. */
    void suggest(Function<EStructuralFeature, List<String>> choices) {
        fields.forEach((feature, field) -> {
            if (field instanceof TextField text && Meta.get(feature, "format").equals("column")) {
                text.suggest(choices.apply(feature));
            }
        });
    }

    void refresh() {
        List<Problem> own = session.problems().stream()
                .filter(problem -> problem.element() == element)
                .toList();
        List<Problem> general = own.stream()
                .filter(problem -> !fields.containsKey(problem.feature()))
                .toList();
        boolean changed = Field.setMessage(
                problems,
                general.stream().map(Problem::sentence).collect(Collectors.joining("\n")),
                general.stream().anyMatch(Problem::isError));
        for (Map.Entry<EStructuralFeature, Field> field : fields.entrySet()) {
            changed |= field.getValue()
                    .refresh(own.stream()
                            .filter(problem -> problem.feature() == field.getKey())
                            .findFirst());
        }
        if (preview != null) {
            preview.refresh();
        }
        if (changed) {
            resized();
        }
    }

    void focus(EStructuralFeature feature) {
        Optional.ofNullable(fields.get(feature)).ifPresent(Field::focus);
    }

    private void header() {
        Composite header = Controls.across(Controls.panel(panel, 3, 0));
        new Label(header, SWT.NONE).setImage(Icons.of(element.eClass()));
        Controls.wide(Controls.label(header, Meta.label(element.eClass()), Palette.INK))
                .setFont(SwtSurface.font(new TextStyle(15, true, Palette.INK, 0)));
        if (element instanceof Device device) {
            Controls.button(header, "Catalogue…", () -> new CatalogueDialog(panel.getShell(), session, device).open());
        }
    }

    /** What the element is comes first, then its own groups, and those of its supertypes, such as cost, last. */
    private Map<String, List<EStructuralFeature>> groups() {
        Map<String, List<EStructuralFeature>> groups = new LinkedHashMap<>();
        List<EStructuralFeature> features = Meta.storedFeatures(element.eClass()).stream()
                .filter(this::isShown)
                .toList();
        groups.put("", new ArrayList<>());
        // From what is particular to the type to what it shares with all others.
        features.stream()
                .sorted(Comparator.comparingInt(feature ->
                        -feature.getEContainingClass().getEAllSuperTypes().size()))
                .forEach(feature -> groups.putIfAbsent(group(feature), new ArrayList<>()));
        features.forEach(feature -> requireNonNull(groups.get(group(feature))).add(feature));
        return groups;
    }

    private String group(EStructuralFeature feature) {
        // A system that a study made says here what it is, and its settings would push that out of sight.
        if (feature == ProjectPackage.Literals.ELEMENT__DESCRIPTION
                && element instanceof EnergySystem
                && element.getDescription() != null) {
            return "";
        }
        boolean isNote = feature == ProjectPackage.Literals.ELEMENT__ID
                || feature == ProjectPackage.Literals.ELEMENT__DESCRIPTION;
        return isNote ? NOTES : Meta.get(feature, "group");
    }

    /** The parts of a project and of a system are edited in the outline and the diagram. */
    private boolean isShown(EStructuralFeature feature) {
        return !Meta.isHidden(feature)
                && !(Meta.isContainment(feature)
                        && (element instanceof Project || element instanceof EnergySystem || !feature.isMany()));
    }

    private Field field(EStructuralFeature feature) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (Meta.isContainment(feature) || type == Numbers.class || type == Curve.class) {
            return new TableField(this, feature);
        }
        if (feature instanceof EReference && feature.isMany()) {
            return new ElementsField(this, feature);
        }
        boolean chosen = feature instanceof EReference || feature.getEType() instanceof EEnum || type == boolean.class;
        return chosen && !feature.isMany() ? new ChoiceField(this, feature) : new TextField(this, feature);
    }
}
