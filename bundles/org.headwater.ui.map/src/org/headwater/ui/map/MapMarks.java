package org.headwater.ui.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.drawing.chart.Readout;
import org.headwater.drawing.map.MapPainter;
import org.headwater.drawing.map.MapWindow;
import org.headwater.report.Tables;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** What lies over a map: the picked row, the sites, the place under the pointer, and what a click found. */
final class MapMarks {
    private static final int COLUMNS_ON_CARD = 6;

    private final Session session;
    private final Result result;
    private final MapPainter painter;
    private final Places places;
    private @Nullable Point pointer;
    private @Nullable Readout card;
    private @Nullable MapWindow cardWindow;
    private double cardY;

    MapMarks(Session session, Result result, MapPainter painter) {
        this.session = session;
        this.result = result;
        this.painter = painter;
        places = new Places(painter.map());
    }

    Places places() {
        return places;
    }

    void pointAt(@Nullable Point at) {
        pointer = at;
    }

    /** Another click on the same spot takes the next of the shapes that lie there. */
    void identify(MapWindow window, Point at) {
        List<Session.Pick> found = painter.shapesOf(null).stream()
                .filter(shapes -> painter.opacity(shapes.layer()) > 0)
                .sorted(Comparator.comparing(shapes -> shapes.layer().kind() == Layer.Kind.LINES))
                .flatMap(shapes -> Arrays.stream(shapes.rowsAt(window, at.x, at.y))
                        .mapToObj(row -> new Session.Pick(result, shapes.layer().tableKey(), row)))
                .distinct()
                .toList();
        Session.Pick pick = found.isEmpty()
                ? null
                : found.get((session.pickIn(result).map(found::indexOf).orElse(-1) + 1) % found.size());
        List<Readout.Line> lines = new ArrayList<>(places.values(window.x(at.x), window.y(at.y)));
        if (pick != null) {
            result.table(pick.tableKey()).stream()
                    .flatMap(table -> Tables.forPeople(table).stream())
                    .limit(COLUMNS_ON_CARD)
                    .forEach(column -> lines.add(new Readout.Line(
                            0,
                            column.label(),
                            (Tables.cells(column).apply(pick.row()) + " " + Tables.unit(column)).strip())));
        }
        session.pick(pick);
        card = new Readout(places.describe(window.x(at.x), window.y(at.y)), lines, at.x);
        cardWindow = window;
        cardY = at.y;
    }

    void hideCard() {
        card = null;
    }

    void paint(Surface surface, MapWindow window) {
        session.pickIn(result)
                .ifPresent(pick -> painter.shapesOf(pick.tableKey()).stream()
                        .sorted(Comparator.comparing(shapes -> shapes.layer().kind() != Layer.Kind.AREAS))
                        .forEach(shapes -> shapes.highlight(surface, window, pick.row())));
        places.paintSites(surface, window, session.project().getSites());
        painter.paintKey(surface, window.box());
        if (pointer != null) {
            double x = window.x(pointer.x);
            double y = window.y(pointer.y);
            String text = places.describe(x, y)
                    + places.values(x, y).stream()
                            .limit(1)
                            .map(line -> "   " + line.value())
                            .collect(Collectors.joining());
            Box box = new Box(
                    window.box().right() - TextStyle.LABEL.width(text) - 24,
                    window.box().bottom() - 28,
                    TextStyle.LABEL.width(text) + 16,
                    20);
            surface.fill(Outline.rounded(box, 3), Palette.faded(Palette.PAPER, 0.88));
            surface.text(
                    text,
                    box.centreX(),
                    box.centreY(),
                    TextStyle.LABEL.centred().in(Palette.INK));
        }
        if (card != null && window.equals(cardWindow)) {
            card.paint(surface, window.box(), cardY);
        }
    }
}
