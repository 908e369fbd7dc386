package org.headwater.ui.map;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.gis.image.Picture;
import org.headwater.model.site.ControlPoint;
import org.headwater.model.site.MapImage;
import org.headwater.ui.paint.Sheet;
import org.headwater.ui.paint.SwtSurface;
import org.jspecify.annotations.Nullable;

/** A map picture with its control points and masks. The wheel zooms it about the pointer. */
public final class PictureSheet extends Sheet {
    private final MapImage image;
    private @Nullable Picture picture;
    private @Nullable Image drawn;
    private @Nullable Box zoomed;

    PictureSheet(Composite parent, MapImage image) {
        super(parent, SWT.NONE);
        this.image = image;
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        addListener(SWT.MouseVerticalWheel, event -> {
            Box now = place();
            double factor = Math.min(Math.pow(1.3, Math.signum(event.count)), 20 * box().height() / now.height());
            zoomed = factor * now.height() <= fitted().height()
                    ? null
                    : new Box(
                            event.x - (event.x - now.x()) * factor,
                            event.y - (event.y - now.y()) * factor,
                            now.width() * factor,
                            now.height() * factor);
            redraw();
        });
        addListener(SWT.Dispose, event -> Optional.ofNullable(drawn).ifPresent(Image::dispose));
    }

    void show(Picture next) {
        Optional.ofNullable(drawn).ifPresent(Image::dispose);
        ImageData data = new ImageData(next.width(), next.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.setPixels(0, 0, next.colours().length, next.colours(), 0);
        picture = next;
        drawn = new Image(getDisplay(), data);
        redraw();
    }

    public Optional<Picture> picture() {
        return Optional.ofNullable(picture);
    }

    private Box fitted() {
        double scale =
                picture == null ? 1 : Math.min(box().width() / picture.width(), box().height() / picture.height());
        return picture == null
                ? box()
                : Box.around(box().centreX(), box().centreY(), scale * picture.width(), scale * picture.height());
    }

    /** Where the whole picture lies on the sheet. */
    public Box place() {
        return zoomed == null ? fitted() : zoomed;
    }

    /** The place in the picture under a point of the sheet, to a tenth of a pixel. */
    Optional<Spot> pixel(int x, int y) {
        return picture()
                .filter(any -> place().contains(x, y))
                .map(shown -> new Spot(
                        Math.floor(10 * (x + 0.5 - place().x()) / place().width() * shown.width()) / 10,
                        Math.floor(10 * (y + 0.5 - place().y()) / place().height() * shown.height()) / 10));
    }

    @Override
    protected void paint(SwtSurface surface, Box box) {
        if (picture == null || drawn == null) {
            return;
        }
        Box place = place();
        double scale = place.width() / picture.width();
        surface.image(drawn, place);
        double[] masks =
                image.getMasks() == null ? new double[0] : image.getMasks().toArray();
        for (int i = 0; i + 3 < masks.length; i += 4) {
            surface.stroke(
                    Outline.of(Box.between(
                            place.x() + masks[i] * scale,
                            place.y() + masks[i + 1] * scale,
                            place.x() + masks[i + 2] * scale,
                            place.y() + masks[i + 3] * scale)),
                    Palette.MUTED,
                    1.5,
                    true);
        }
        for (ControlPoint point : image.getControlPoints()) {
            double x = place.x() + point.getX() * scale;
            double y = place.y() + point.getY() * scale;
            surface.stroke(
                    Outline.circle(x, y, 6)
                            .move(x - 10, y)
                            .line(x + 10, y)
                            .move(x, y - 10)
                            .line(x, y + 10),
                    Palette.ERROR,
                    1.5);
        }
    }
}
