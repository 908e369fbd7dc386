package org.headwater.ui.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Numerals;
import org.headwater.drawing.Palette;
import org.headwater.gis.image.Alignment;
import org.headwater.gis.image.Picture;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.Numbers;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.site.ControlPoint;
import org.headwater.model.site.LegendColour;
import org.headwater.model.site.MapImage;
import org.headwater.model.site.SitePackage;
import org.headwater.study.result.MapView;
import org.headwater.ui.editor.Page;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.paint.MapThumbnail;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Background;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** Turns a published map into a raster: the picture to click on the left, and what is read from it on the right. */
final class PicturePage implements Page {
    private enum Mode {
        COLOUR,
        POINT,
        MASK
    }

    private record Decoded(
            MapView view, String text, @Nullable Alignment alignment) {}

    private final Session session;
    private final MapImage image;
    private final List<ToolItem> tools = new ArrayList<>();
    private Mode mode = Mode.COLOUR;
    private @Nullable Spot pressed;
    private @Nullable Alignment alignment;
    private List<Object> shownState = List.of();

    PicturePage(Session session, MapImage image) {
        this.session = session;
        this.image = image;
    }

    @Override
    public Control create(Composite parent, ToolBar bar) {
        Composite body = Controls.panel(parent, 2, 4);
        ((GridLayout) body.getLayout()).makeColumnsEqualWidth = true;
        PictureSheet sheet = Controls.named(Controls.filling(new PictureSheet(body, image)), "Picture");
        MapThumbnail decoded = Controls.named(Controls.filling(new MapThumbnail(body)), "Decoded map");
        Label status = Controls.named(Controls.paragraph(body, "", Palette.MUTED), "Decoding");
        addMode(bar, Mode.COLOUR, "pv", "Colour", "Click a colour of the legend, or the sea");
        addMode(bar, Mode.POINT, "site", "Point", "Click a place whose latitude and longitude you know");
        addMode(bar, Mode.MASK, "fit", "Mask", "Drag over a title or a legend, to leave it out");
        Controls.tool(
                bar,
                "map",
                "Align",
                "Shift the map to fit the terrain",
                () -> Optional.ofNullable(alignment)
                        .ifPresent(found -> session.document().edit("Align", () -> found.shift(image))));
        sheet.addListener(
                SWT.MouseDown, event -> pressed = sheet.pixel(event.x, event.y).orElse(null));
        sheet.addListener(
                SWT.MouseUp,
                event -> sheet.pixel(event.x, event.y)
                        .ifPresent(at -> sheet.getDisplay().asyncExec(() -> click(sheet, at))));
        Background<Picture> reading = new Background<>(body);
        Background<Decoded> decoding = new Background<>(body);
        Consumer<String> say = text -> {
            Controls.setText(status, text);
            body.layout();
        };
        Consumer<Session.Change> follow = change -> {
            List<Object> state = change == Session.Change.MODEL && image.eContainer() != null
                    ? Contents.neededBy(image).stream()
                            .<Object>flatMap(each -> Meta.storedFeatures(each.eClass()).stream()
                                    .map(feature -> Values.text(each, feature)))
                            .toList()
                    : shownState;
            if (!state.equals(shownState)) {
                shownState = state;
                MapImage copy = (MapImage) requireNonNull(
                        Contents.byId(ModelFiles.copy(session.project())).get(image.getId()));
                reading.start("Reading the picture", () -> Picture.read(Elements.path(copy)), sheet::show, say);
                decoding.start(
                        "Decoding the map",
                        () -> decode(copy),
                        found -> {
                            alignment = found.alignment();
                            decoded.show(found.view());
                            say.accept(found.text());
                        },
                        failure -> {
                            alignment = null;
                            decoded.show(null);
                            say.accept("Click the legend's colours and the sea, then two or more known places. "
                                    + failure);
                        });
            }
        };
        session.listen(body, follow);
        follow.accept(Session.Change.MODEL);
        return body;
    }

    @Override
    public void perform(String command) {
        // The wheel zooms, and a map decoding study exports.
    }

    private void addMode(ToolBar bar, Mode own, String icon, String label, String tip) {
        ToolItem item = Controls.named(new ToolItem(bar, SWT.CHECK), label);
        item.setImage(Icons.of(icon));
        item.setText(label);
        item.setToolTipText(tip);
        item.setSelection(own == mode);
        item.addListener(SWT.Selection, event -> {
            mode = own;
            tools.forEach(each -> each.setSelection(each == item));
        });
        tools.add(item);
    }

    private static Decoded decode(MapImage image) throws InputException {
        Raster map = RasterFiles.read(image);
        Alignment found = image.getTerrain() == null ? null : Alignment.of(map, RasterFiles.read(image.getTerrain()));
        String fit = found == null
                ? "Choose a terrain in the properties to check the alignment."
                : "Coloured cells differ from the terrain's land: "
                        + Numerals.rounded(100.0 * found.differing() / Math.max(1, found.landCells())) + " % of it."
                        + (found.east() == 0 && found.south() == 0
                                ? " No shift does better."
                                : " Align would leave "
                                        + Numerals.rounded(
                                                100.0 * found.differingShifted() / Math.max(1, found.landCells()))
                                        + " %.");
        return new Decoded(
                Alignment.view(map, found), map.sentence() + " " + fit + " " + String.join(" ", map.warnings()), found);
    }

    private void click(PictureSheet sheet, Spot at) {
        Spot from = pressed;
        if (mode == Mode.COLOUR) {
            String colour = sheet.picture().orElseThrow().colourAt((int) at.x(), (int) at.y());
            ask(
                            sheet,
                            "The value of " + colour + ": the middle of its band. Leave it empty for the sea.",
                            numbers -> numbers.length <= 1)
                    .ifPresent(value -> session.document().edit("Add a colour", () -> {
                        LegendColour entry = (LegendColour) Edits.create(image, SitePackage.Literals.LEGEND_COLOUR);
                        entry.setColour(colour);
                        entry.setValue(value.length == 0 ? null : value[0]);
                    }));
        } else if (mode == Mode.POINT) {
            ask(
                            sheet,
                            "Its latitude and longitude, such as -41.29 174.78",
                            numbers -> numbers.length == 2 && Math.abs(numbers[0]) <= 90)
                    .ifPresent(degrees -> session.document().edit("Add a control point", () -> {
                        ControlPoint point = (ControlPoint) Edits.create(image, SitePackage.Literals.CONTROL_POINT);
                        point.setX(at.x());
                        point.setY(at.y());
                        point.setLatitude(degrees[0]);
                        point.setLongitude(degrees[1]);
                    }));
        } else if (from != null && !from.equals(at)) {
            DoubleStream added = DoubleStream.of(
                            Math.min(from.x(), at.x()),
                            Math.min(from.y(), at.y()),
                            Math.max(from.x(), at.x()),
                            Math.max(from.y(), at.y()))
                    .map(Math::rint);
            session.document()
                    .edit(
                            "Add a mask",
                            () -> image.setMasks(Numbers.of(DoubleStream.concat(
                                            Arrays.stream(
                                                    image.getMasks() == null
                                                            ? new double[0]
                                                            : image.getMasks().toArray()),
                                            added)
                                    .toArray())));
        }
    }

    private static Optional<double[]> ask(Control owner, String question, Predicate<double[]> fits) {
        Function<String, double[]> parse =
                text -> text.isBlank() ? new double[0] : Numbers.valueOf(text).toArray();
        InputDialog dialog =
                new InputDialog(owner.getShell(), "Map picture", question, "", text -> {
                    try {
                        return fits.test(parse.apply(text)) ? null : "";
                    } catch (IllegalArgumentException e) {
                        return e.getMessage();
                    }
                }) {
                    @Override
                    protected Control createDialogArea(Composite parent) {
                        Control area = super.createDialogArea(parent);
                        Controls.named(getText(), "Answer");
                        return area;
                    }
                };
        return dialog.open() == InputDialog.OK
                ? Optional.of(dialog.getValue()).map(parse).filter(fits)
                : Optional.empty();
    }
}
