package org.headwater.phes.terrain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.headwater.gis.MapData;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.TileFolder;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.FileStamp;
import org.headwater.model.io.UserFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.site.RasterFile;
import org.headwater.phes.model.phes.TerrainStudy;
import org.headwater.study.StudyContext;
import org.headwater.terrain.tasks.FolderWorkshop;
import org.headwater.terrain.tasks.Meter;
import org.headwater.terrain.tasks.Workshop;
import org.jspecify.annotations.Nullable;

/**
 * A study's routed terrain, with the means to do more work on its tiles. The last one that was routed whole is kept
 * while memory allows, so a rerun starts at the search.
 */
public record Routing(Land land, Tiling tiling, Workshop workshop) {
    private record Kept(List<Object> key, Land land, Raster header) {}

    private static volatile java.lang.ref.SoftReference<Kept> last = new java.lang.ref.SoftReference<>(null);

    /** What a study makes of it. */
    @FunctionalInterface
    public interface Use<T> {
        T of(Routing routing) throws InputException;
    }

    /** @param share how much of the study's progress the work on tiles is */
    public static <T> T run(TerrainStudy study, StudyContext context, double share, Use<T> use) throws InputException {
        return run(study, context, share, use, Integer.MAX_VALUE);
    }

    private static <T> T run(TerrainStudy study, StudyContext context, double share, Use<T> use, int largestSide)
            throws InputException {
        context.progress("Reading the terrain", 0);
        RasterFile data = study.getTerrain();
        Double cellSizeM = CellSizes.chosenM(study);
        List<Object> key = key(data, context.resolve(data), cellSizeM);
        Kept kept = Optional.ofNullable(last.get())
                .filter(each ->
                        each.key().equals(key) && new Tiling(study, each.land().frame(), largestSide).isWhole())
                .orElse(null);
        Heights heights = kept == null ? new Heights(data, cellSizeM) : null;
        Tiling tiling = new Tiling(
                study,
                heights != null ? heights.frame() : requireNonNull(kept).land().frame(),
                largestSide);
        Workshop workshop = tiling.workshop(new Meter((task, done) -> context.progress(task, share * done)));
        try {
            if (heights != null) {
                last.clear();
                kept = new Kept(
                        key,
                        Land.of(
                                heights.frame(),
                                tiling.side(),
                                workshop,
                                tiling.isWhole() ? part -> Optional.of("") : heights::recipe,
                                heights::read),
                        heights.header());
                last = new java.lang.ref.SoftReference<>(tiling.isWhole() ? kept : null);
            }
            MapData.report(data, requireNonNull(kept).header(), context);
            T made = use.of(new Routing(kept.land(), tiling, workshop));
            if (workshop instanceof FolderWorkshop folder) {
                context.note("The terrain was worked on in "
                        + kept.land().routed().tiles().length + " tiles of " + tiling.side()
                        + " cells a side, which are kept in " + tiling.folder() + ". " + folder.account());
            }
            return made;
        } catch (Tiling.TooCoarse e) {
            // So that the routed terrain can be collected.
            kept = null;
            return run(study, context, share, use, tiling.side() / 2);
        } catch (Escaping e) {
            throw e.fault();
        } catch (UncheckedIOException e) {
            throw new InputException(
                    tiling.folder(),
                    "",
                    "tiles cannot be kept there: " + UserFiles.reason(requireNonNull(e.getCause()))
                            + ". Free some space, or name another \"tileFolder\"; finished tiles will be used again",
                    e);
        }
    }

    /** Refused if it is off the terrain. */
    public static long placeOf(Element element, double latitudeDeg, double longitudeDeg, Land land)
            throws InputException {
        double[] xy = land.frame().from(Crs.WGS84, longitudeDeg, latitudeDeg);
        long place = land.placeAt(xy[0], xy[1]);
        if (place < 0) {
            throw Elements.fault(
                    element,
                    land.frame().crs().isKnown()
                            ? "its latitude and longitude lie outside the terrain"
                            : "it cannot be placed on a terrain that has no reference system");
        }
        return place;
    }

    private static List<Object> key(RasterFile data, Path path, @Nullable Double cellSizeM) throws InputException {
        try {
            List<Object> key = new ArrayList<>(Arrays.asList(path, cellSizeM));
            Contents.of(data, EObject.class)
                    .forEach(part -> part.eClass()
                            .getEAllAttributes()
                            .forEach(attribute -> key.add(Values.text(part, attribute))));
            for (Path file : Files.isDirectory(path) ? TileFolder.files(path) : List.of(path)) {
                key.add(List.of(file, FileStamp.of(file)));
                for (Path sidecar : Sidecars.ofGrid(file)) {
                    key.add(List.of(sidecar, FileStamp.of(sidecar)));
                }
            }
            return key;
        } catch (IOException e) {
            throw UserFiles.unreadable(path, e);
        }
    }
}
