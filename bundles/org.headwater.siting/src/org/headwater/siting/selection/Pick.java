package org.headwater.siting.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Frame;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Project;
import org.headwater.model.site.Site;
import org.headwater.model.site.SiteFactory;
import org.headwater.siting.model.siting.SiteSelection;
import org.headwater.siting.overlay.Overlay;

/** A candidate site. The cell is -1 for a place off the map. */
record Pick(String name, int cell, double latitudeDeg, double longitudeDeg) {
    /** The best cells that keep their distance from each other, and the user's own places; best first. */
    static List<Pick> of(SiteSelection study, Overlay overlay, double[] weights) throws InputException {
        Frame frame = overlay.frame();
        float[] scores = overlay.map(cell -> overlay.suitability(cell, weights));
        // Scores come in steps, so ties are many. The place nearest the best of every scale wins them.
        float[] closeness = overlay.map(cell -> IntStream.range(0, weights.length)
                .mapToDouble(i -> {
                    Overlay.Constraint constraint = overlay.constraints().get(i);
                    return constraint.best() == constraint.worst()
                            ? 0
                            : weights[i]
                                    * (constraint.values()[cell] - constraint.best())
                                    / (constraint.worst() - constraint.best());
                })
                .sum());
        double spacingCells = 1000 * study.getSpacing() / study.getCellSize();
        List<Pick> picks = new ArrayList<>();
        Iterator<Integer> ranked = overlay.cellsLeft()
                .filter(cell -> scores[cell] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer cell) -> -scores[cell])
                        .thenComparingDouble(cell -> closeness[cell]))
                .iterator();
        while (picks.size() < study.getCount() && ranked.hasNext()) {
            int cell = ranked.next();
            if (picks.stream()
                    .allMatch(pick -> Math.hypot(
                                    cell % frame.columns() - pick.cell % frame.columns(),
                                    cell / frame.columns() - pick.cell / frame.columns())
                            >= spacingCells)) {
                double[] degrees = frame.degrees(cell);
                picks.add(new Pick("Site " + (picks.size() + 1), cell, degrees[1], degrees[0]));
            }
        }
        for (Site site : study.getPicks()) {
            if (site.getLatitude() == null || site.getLongitude() == null) {
                throw Elements.fault(site, "it needs a latitude and a longitude to be scored");
            }
            double[] xy = frame.from(Crs.WGS84, site.getLongitude(), site.getLatitude());
            picks.add(new Pick(
                    Elements.label(site), frame.cellAt(xy[0], xy[1]), site.getLatitude(), site.getLongitude()));
        }
        picks.sort(
                Comparator.comparingDouble(pick -> pick.cell >= 0 && scores[pick.cell] > 0 ? -scores[pick.cell] : 0));
        return picks;
    }

    /** One more than the number of others that score higher; NaN for a place with no score. */
    double rank(List<Pick> all, Overlay overlay, double[] weights) {
        double own = overlay.suitability(cell, weights);
        return 0 * own
                + 1
                + all.stream()
                        .filter(other -> overlay.suitability(other.cell, weights) > own)
                        .count();
    }

    Site addTo(Project project) {
        Site site = SiteFactory.eINSTANCE.createSite();
        site.setId(new Ids(project).fresh(name));
        site.setName(name);
        site.setLatitude(Double.isNaN(latitudeDeg) ? null : Decimals.rounded(latitudeDeg, 6));
        site.setLongitude(Double.isNaN(longitudeDeg) ? null : Decimals.rounded(longitudeDeg, 7));
        project.getSites().add(site);
        return site;
    }
}
