package org.headwater.phes;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.study.result.Column;
import org.headwater.study.result.Table;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;

/** The models that several tests start from. */
final class Examples {
    private Examples() {}

    static Project example(String... changes) throws InputException {
        return Models.set(ModelFiles.load(Checkout.file("examples/pumped-hydro/pumped-hydro.headwater")), changes);
    }

    static Path exampleTerrain() {
        return Checkout.file("examples/pumped-hydro/jacksboro_wgs84_3s.tif");
    }

    /** @param body the rest of the model, which may refer to {@code terrain} */
    static Project on(Path terrain, Path folder, String body) throws InputException {
        return Models.of(folder, "<data type='site:RasterFile' id='terrain' file='" + terrain + "'/>" + body);
    }

    /** The river-fed search of the whole country, on cells of 1 km, which make many closed hollows. */
    static Project newZealand(Path folder) throws InputException {
        return on(
                Checkout.sharedData("terrain/nz_elev_1km.tif"),
                folder,
                "<data type='site:VectorFile' id='lakes' file='" + Checkout.sharedData("vector/nz_lakes_gshhg.geojson")
                        + "'/><studies type='phes:RiverFedSearch' id='search' terrain='terrain' lakes='lakes'/>");
    }

    static List<String> texts(Table table, String key) {
        return ((Column.Text) table.column(key).orElseThrow()).values();
    }
}
