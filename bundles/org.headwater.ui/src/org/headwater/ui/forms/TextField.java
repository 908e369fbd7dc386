package org.headwater.ui.forms;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.Elements;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.site.PowerCurveFile;
import org.headwater.ui.editor.Imports;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** A number or a text. Each valid keystroke reaches the model at once; an invalid one is explained and held back. */
final class TextField extends Field {
    private static final List<String> UNITS = List.of(
            "kW", "MW", "W", "kWh", "MWh", "kWh/d", "W/kWp", "m3/s", "L/s", "cfs", "m/s", "km/h", "knots", "/kWh",
            "/MWh");
    private static final Set<String> WITH_CHOICES = Set.of("column", "unit", "zone");
    private static final int NOTES_HEIGHT = 72;
    private static final int SHORT_NOTES_CHARACTERS = 100;

    private final Control entry;
    private final @Nullable Label unit;
    private String shownValue = "";
    private boolean quiet;

    TextField(Form form, EStructuralFeature feature) {
        super(form, feature);
        Composite panel = form.panel();
        String format = Meta.get(feature, "format");
        boolean notes = format.equals("text");
        entry = WITH_CHOICES.contains(format)
                ? new Combo(panel, SWT.DROP_DOWN)
                : new Text(panel, SWT.BORDER | (notes ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        GridData data = (GridData) Controls.wide(entry).getLayoutData();
        unit = Meta.get(feature, "unit").isEmpty() ? null : Controls.label(panel, "", Palette.MUTED);
        if (format.equals("file")) {
            Controls.button(panel, "…", this::browse).setToolTipText("Choose the file");
        } else if (unit == null) {
            data.horizontalSpan = 2;
        } else {
            unit.setFont(SwtSurface.font(TextStyle.LABEL));
        }
        if (notes) {
            data.horizontalSpan = 3;
            data.heightHint = NOTES_HEIGHT;
            entry.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        } else if (entry instanceof Text text) {
            text.setMessage(meaningOfEmpty());
        }
        suggest(format.equals("unit") ? units() : format.equals("zone") ? zones() : List.of());
        entry.addListener(SWT.Modify, event -> typed());
        entry.addListener(SWT.FocusOut, event -> form.session().document().endMerging());
        // Each pick from the list is a step of undo.
        entry.addListener(SWT.Selection, event -> form.session().document().endMerging());
        finish(entry);
    }

    void suggest(List<String> choices) {
        if (entry instanceof Combo combo && !Arrays.asList(combo.getItems()).equals(choices)) {
            String typed = combo.getText();
            quiet = true;
            combo.setItems(choices.toArray(String[]::new));
            combo.setText(typed);
            quiet = false;
        }
    }

    @Override
    boolean showValue() {
        String value = Edits.text(form.element(), feature);
        if (!quiet && !value.equals(shownValue)) {
            quiet = true;
            if (entry instanceof Combo combo) {
                combo.setText(value);
            } else {
                ((Text) entry).setText(value);
            }
            quiet = false;
            complain("");
        }
        shownValue = value;
        return unit == null ? fitNotes(value) : showUnit(unit);
    }

    /** Long notes, such as what a new scheme says of itself, take the height that shows them whole. */
    private boolean fitNotes(String value) {
        if (!Meta.get(feature, "format").equals("text")) {
            return false;
        }
        GridData data = (GridData) entry.getLayoutData();
        boolean isLong = value.length() > SHORT_NOTES_CHARACTERS;
        boolean wasLong = data.heightHint == SWT.DEFAULT;
        data.heightHint = isLong ? SWT.DEFAULT : NOTES_HEIGHT;
        return isLong || wasLong;
    }

    private boolean showUnit(Label label) {
        String before = label.getText();
        Controls.setText(label, Meta.unit(form.element(), feature));
        return !before.equals(label.getText());
    }

    private void typed() {
        if (quiet) {
            return;
        }
        quiet = true;
        try {
            String text = entry instanceof Combo combo ? combo.getText() : ((Text) entry).getText();
            Object value =
                    Values.parse(feature, text, Contents.byId(form.session().project()));
            Optional<String> fault =
                    feature == ProjectPackage.Literals.ELEMENT__ID ? idFault(text) : Limits.fault(feature, value);
            complain(fault.orElse(""));
            if (fault.isEmpty()) {
                set(value, this);
            }
        } catch (IllegalArgumentException e) {
            complain(String.valueOf(e.getMessage()));
        } finally {
            quiet = false;
        }
    }

    private Optional<String> idFault(String id) {
        if (!Ids.isWellFormed(id)) {
            return Optional.of(Ids.FORM.replaceFirst("\\.$", ""));
        }
        return Optional.of("another element has this id")
                .filter(fault -> !id.equals(form.element().getId())
                        && new Ids(form.session().project()).isTaken(id));
    }

    private void browse() {
        Path folder = form.session().folder();
        Dialogs.dataFile(entry.getShell(), form.element().eClass(), folder).ifPresent(file -> {
            set(Elements.relativePath(folder, file), null);
            Imports.open(form.session(), form.element());
        });
    }

    /** The documentation says it after "Empty:". */
    private String meaningOfEmpty() {
        Matcher meaning = Pattern.compile("Empty: ([^.,]*)").matcher(Meta.documentation(feature));
        return meaning.find() ? meaning.group(1) : "";
    }

    /** A setting for the unit of one quantity offers only the units of that. */
    private List<String> units() {
        return switch (feature.getName()) {
            case "windSpeedUnit" -> List.of("m/s", "km/h", "knots", "mph");
            case "irradianceUnit" -> List.of("W/m2", "kW/m2", "Wh/m2", "kWh/m2", "MJ/m2");
            case "temperatureUnit" -> List.of("degC", "degF", "K");
            case "pressureUnit" -> List.of("Pa", "hPa", "kPa");
            default -> form.element() instanceof PowerCurveFile ? List.of("kW", "MW", "W") : UNITS;
        };
    }

    /** A few to choose from; any other may be typed. */
    private static List<String> zones() {
        return Stream.of(
                        "",
                        "UTC",
                        ZoneId.systemDefault().getId(),
                        "Pacific/Auckland",
                        "Australia/Sydney",
                        "Asia/Kolkata",
                        "Africa/Nairobi",
                        "Europe/Berlin",
                        "Europe/London",
                        "America/New_York",
                        "America/Los_Angeles",
                        "+12:00")
                .distinct()
                .toList();
    }
}
