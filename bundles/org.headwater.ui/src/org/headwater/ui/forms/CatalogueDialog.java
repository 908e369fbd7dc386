package org.headwater.ui.forms;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.headwater.catalogue.Catalogue;
import org.headwater.diagram.Captions;
import org.headwater.drawing.Palette;
import org.headwater.model.Elements;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.meta.Meta;
import org.headwater.report.Quantities;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.UserState;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** Fills a device in from the catalogue, and adds to the catalogue. */
final class CatalogueDialog extends org.eclipse.jface.dialogs.Dialog {
    private static final Pattern PRICED_IN = Pattern.compile("Priced in (\\S+)\\.$");

    private final Session session;
    private final Device device;
    private final Catalogue catalogue = new Catalogue(UserState.file("catalogue.headwater"));
    private @Nullable Table table;
    private String filter = "";
    private List<Device> usersOwn = List.of();

    CatalogueDialog(Shell parent, Session session, Device device) {
        super(parent);
        this.session = session;
        this.device = device;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Catalogue: " + Meta.noun(device.eClass()));
        Composite body = Controls.panel(parent, 2, 12);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        Text search = Controls.named(Controls.across(new Text(body, SWT.SEARCH | SWT.ICON_SEARCH)), "Search");
        search.setMessage("Search by name");
        Table entries = Controls.named(new Table(body, SWT.BORDER | SWT.FULL_SELECTION), "Entries");
        table = entries;
        entries.setHeaderVisible(true);
        List.of("Name", "Size", "From").forEach(title -> new TableColumn(entries, SWT.LEFT).setText(title));
        GridDataFactory.fillDefaults().grab(true, true).hint(430, 320).applyTo(entries);
        Composite side = Controls.panel(body, 1, 4);
        GridDataFactory.fillDefaults().hint(330, SWT.DEFAULT).applyTo(side);
        Label about = Controls.paragraph(side, "", Palette.MUTED);
        ChartSheet plot = Controls.filling(new ChartSheet(side, false));
        Composite buttons = Controls.across(Controls.panel(body, 3, 0));
        Controls.button(buttons, "Add from files…", this::addFromFiles)
                .setToolTipText("Power-curve files, turbine libraries, or the devices of other models");
        Controls.button(buttons, "Add this device", () -> change(() -> catalogue.add(List.of(device))));
        Button remove = Controls.button(
                buttons, "Remove", () -> chosen().ifPresent(entry -> change(() -> catalogue.remove(entry))));
        entries.addListener(SWT.Selection, event -> {
            Optional<Device> entry = chosen();
            Controls.setText(about, entry.map(CatalogueDialog::describe).orElse("No entry fits."));
            plot.show(entry.filter(WindTurbine.class::isInstance)
                    .map(turbine -> new NumbersTabulation(turbine, DevicePackage.Literals.WIND_TURBINE__POWER_CURVE))
                    .flatMap(curve -> curve.chart(curve.rows()))
                    .orElse(null));
            remove.setEnabled(entry.filter(usersOwn::contains).isPresent());
            side.layout();
        });
        entries.addListener(SWT.DefaultSelection, event -> okPressed());
        search.addListener(SWT.Modify, event -> {
            filter = search.getText().toLowerCase(Locale.ROOT);
            list();
        });
        change(() -> {});
        return body;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("Fill in");
    }

    @Override
    protected void okPressed() {
        chosen().ifPresent(entry -> {
            session.document().edit("Fill in from the catalogue", () -> Catalogue.fill(device, entry));
            super.okPressed();
        });
    }

    private static String describe(Device entry) {
        String currency = currency(entry);
        String values = entry.eClass().getEAllAttributes().stream()
                .filter(attribute -> entry.eIsSet(attribute) && entry.eGet(attribute) instanceof Number)
                .map(attribute -> Meta.label(attribute) + ": "
                        + Quantities.format(
                                ((Number) entry.eGet(attribute)).doubleValue(),
                                Meta.unit(entry.eClass(), attribute, currency)))
                .collect(Collectors.joining("\n"));
        return (Objects.toString(entry.getDescription(), "") + "\n\n" + values).strip();
    }

    /** A user's entry names its currency at the end of its description, unless the catalogue was written without. */
    private static String currency(Device entry) {
        if (Catalogue.builtIn().contains(entry)) {
            return "USD";
        }
        Matcher stated = PRICED_IN.matcher(Objects.toString(entry.getDescription(), ""));
        return stated.find() ? stated.group(1) : "(currency not stated)";
    }

    private void addFromFiles() {
        List<Path> files = Dialogs.open(getShell(), "Add to the catalogue", session.folder(), SWT.MULTI);
        if (!files.isEmpty()) {
            change(() -> MessageDialog.openInformation(
                    getShell(),
                    "Catalogue",
                    catalogue.addFrom(files).stream().limit(12).collect(Collectors.joining("\n"))));
        }
    }

    private void change(Dialogs.Attempt change) {
        Dialogs.attempt(getShell(), "Catalogue", () -> {
            change.run();
            usersOwn = catalogue.usersOwn();
        });
        list();
    }

    private void list() {
        Table entries = requireNonNull(table);
        entries.removeAll();
        Stream.concat(usersOwn.stream(), Catalogue.builtIn().stream())
                .filter(entry -> entry.eClass() == device.eClass()
                        && Elements.label(entry).toLowerCase(Locale.ROOT).contains(filter))
                .forEach(entry -> {
                    TableItem item = new TableItem(entries, SWT.NONE);
                    item.setData(entry);
                    item.setText(new String[] {
                        Elements.label(entry), Captions.rating(entry), usersOwn.contains(entry) ? "Yours" : "Built in"
                    });
                });
        Arrays.stream(entries.getColumns()).forEach(TableColumn::pack);
        entries.select(0);
        entries.notifyListeners(SWT.Selection, new Event());
    }

    private Optional<Device> chosen() {
        return Arrays.stream(requireNonNull(table).getSelection())
                .map(item -> (Device) item.getData())
                .findFirst();
    }
}
