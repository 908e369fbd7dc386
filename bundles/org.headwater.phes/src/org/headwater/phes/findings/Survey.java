package org.headwater.phes.findings;

import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.phes.lakes.SiteTables;
import org.headwater.phes.lakes.Sites;
import org.headwater.phes.lakes.Walls;
import org.headwater.phes.model.phes.PhesPackage;
import org.headwater.phes.model.phes.SiteSearch;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Exclusions;
import org.headwater.phes.terrain.Terrain;
import org.headwater.phes.terrain.Terrains;
import org.headwater.study.StudyContext;

/** What both searches start from: the routed terrain, the excluded land, and the tables of every dam site. */
public record Survey(Drainage drainage, Exclusions exclusions, SiteTables tables) {
    public static Survey of(SiteSearch search, double highestWallM, StudyContext context) throws InputException {
        Drainage drainage = Terrains.route(search.getTerrain(), context, 0.35);
        Exclusions exclusions = Exclusions.of(search, drainage.terrain(), context);
        context.progress("Finding dam sites", 0.35);
        Sites sites = new Sites(drainage, search.getStreamCatchment() * 1e4, search.getContourInterval());
        SiteTables.requireRoom(sites, highestWallM, search);
        context.progress("Measuring lakes and walls", 0.4);
        if (!Elements.project(search).getCurrency().equals("USD")
                && !search.eIsSet(PhesPackage.Literals.SITE_SEARCH__WALL_COST)) {
            context.note("The default costs are the ANU search's, in US dollars, and were not converted.");
        }
        return new Survey(
                drainage, exclusions, new SiteTables(sites, highestWallM, Walls.of(search), exclusions.cells()));
    }

    public Sites sites() {
        return tables.sites();
    }

    public Terrain terrain() {
        return drainage.terrain();
    }
}
