package org.headwater.ui.map;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.headwater.diagram.Symbols;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Numerals;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.drawing.chart.Readout;
import org.headwater.drawing.map.GridPainter;
import org.headwater.drawing.map.MapWindow;
import org.headwater.gis.crs.Crs;
import org.headwater.model.Elements;
import org.headwater.model.edit.Edits;
import org.headwater.model.site.Site;
import org.headwater.model.site.SitePackage;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;
import org.headwater.ui.session.Session;

/** Between places on a map and latitudes and longitudes, and what its grids hold there. */
final class Places {
    private final MapView map;
    private final Crs crs;

    Places(MapView map) {
        this.map = map;
        crs = new Crs(map.crs());
    }

    boolean areKnown() {
        return crs.isKnown();
    }

    String describe(double x, double y) {
        if (!crs.isKnown()) {
            return Numerals.fixed(x, 0) + ", " + Numerals.fixed(y, 0);
        }
        double[] degrees = crs.toDegrees(x, y);
        return Numerals.typeset(Numerals.fixed(degrees[1], 4) + "°, " + Numerals.fixed(degrees[0], 4) + "°");
    }

    List<Readout.Line> values(double x, double y) {
        return grids().filter(grid -> !Double.isNaN(GridPainter.valueAt(grid, x, y)))
                .map(grid -> new Readout.Line(
                        0, grid.title(), DisplayUnit.of(grid.unit()).format(GridPainter.valueAt(grid, x, y))))
                .toList();
    }

    /** Moves the selected site there, or else makes a new one. */
    void placeSite(Session session, double x, double y) {
        double[] degrees = crs.toDegrees(x, y);
        OptionalDouble heightM = grids().filter(grid -> grid.shading() == Layer.Shading.TERRAIN)
                .mapToDouble(grid -> GridPainter.valueAt(grid, x, y))
                .filter(Double::isFinite)
                .findFirst();
        if (Double.isFinite(degrees[0] + degrees[1])) {
            session.editAndSelect("Place site", () -> {
                Site site =
                        session.selection().size() == 1 && session.selection().get(0) instanceof Site chosen
                                ? chosen
                                : (Site) Edits.create(session.project(), SitePackage.Literals.SITE);
                site.setLatitude(Math.rint(degrees[1] * 1e5) / 1e5);
                site.setLongitude(Math.rint(degrees[0] * 1e5) / 1e5);
                heightM.ifPresent(height -> site.setElevation(Math.max(0, Math.rint(height))));
                return List.of(site);
            });
        }
    }

    void paintSites(Surface surface, MapWindow window, List<Site> sites) {
        for (Site site : sites) {
            if (site.getLatitude() != null && site.getLongitude() != null && crs.isKnown()) {
                double[] xy = Crs.WGS84.transform(new double[] {site.getLongitude(), site.getLatitude()}, crs);
                double x = window.screenX(
                        xy[0] + (crs.isGeographic() ? 360 * Math.rint((window.centreX() - xy[0]) / 360) : 0));
                double y = window.screenY(xy[1]);
                if (window.box().contains(x, y)) {
                    surface.fill(Symbols.outline("site").placed(x - 12, y - 22, 0.75), Symbols.colour("site"));
                    surface.text(Elements.label(site), x + 10, y - 13, new TextStyle(12, true, Palette.INK, 0));
                }
            }
        }
    }

    private Stream<Layer.Grid> grids() {
        return map.layers().stream().filter(Layer.Grid.class::isInstance).map(Layer.Grid.class::cast);
    }
}
