package org.headwater.phes.findings;

import java.util.List;
import org.headwater.model.InputException;
import org.headwater.phes.lakes.Sections;
import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.phes.model.phes.SiteSearch;
import org.headwater.phes.terrain.Escaping;
import org.headwater.phes.terrain.Exclusions;
import org.headwater.phes.terrain.Land;
import org.headwater.phes.terrain.Routing;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.headwater.terrain.steps.Sites;
import org.headwater.terrain.store.Bag;
import org.headwater.terrain.tasks.Item;
import org.headwater.terrain.whole.Routed;
import org.headwater.terrain.whole.SiteTables;
import org.headwater.terrain.whole.SiteTree;

/** What both searches start from: the routed terrain, the excluded land, and the tables of every dam site. */
public record Survey(Land land, List<Layer> excluded, SiteTables tables, int threads) {
    /** How much of a search's progress it is. */
    public static final double SHARE = 0.55;

    public static Survey of(SiteSearch search, double highestWallM, StudyContext context) throws InputException {
        return Routing.run(search, context, SHARE, routing -> {
            Routed routed = routing.land().routed();
            Exclusions exclusions = Exclusions.of(search, routing, context);
            SiteTree tree = new SiteTree(
                    routed,
                    search.getStreamCatchment() * 1e4,
                    search.getContourInterval(),
                    routing.workshop(),
                    sites -> Escaping.from(() -> {
                        routing.tiling()
                                .requireRoom(
                                        sites,
                                        SiteTables.levels(search.getContourInterval(), highestWallM),
                                        routed.tiles().length);
                        return sites;
                    }));
            Item nothing = routing.workshop().given(Bag.of(new byte[0]));
            SiteTables tables = new SiteTables(
                    tree,
                    highestWallM,
                    Sections.of(search),
                    search instanceof ClosedLoopSearch pairs && pairs.isCountHollows(),
                    tile -> exclusions.cells().getOrDefault(tile, nothing),
                    routing.workshop());
            return new Survey(
                    routing.land().excluding(exclusions.cells()),
                    exclusions.layers(),
                    tables,
                    routing.tiling().threads());
        });
    }

    public Sites sites() {
        return tables.sites();
    }
}
