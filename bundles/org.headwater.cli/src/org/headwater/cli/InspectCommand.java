package org.headwater.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.gis.raster.Mosaic;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Spelling;
import org.headwater.model.meta.Values;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.site.SitePackage;
import org.headwater.model.site.TableFile;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesFiles;
import org.headwater.series.formats.GeoJsonSeries;
import org.headwater.series.summary.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code headwater inspect}. */
@Command(name = "inspect", description = "Say what is read in a data file.", sortOptions = false)
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A data file.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(
            names = "--set",
            paramLabel = "FEATURE=VALUE",
            description =
                    "Read it as a model's data element would with this setting: sheet, timeZone, timeStamps, dateOrder, decimalMark, encoding, step or start; for a map, crs, variable or layer. With crs, a table is read as points.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Override
    public Integer call() throws InputException {
        Description description = describe();
        if (json) {
            out().println(description.json());
        } else {
            description.print(out());
        }
        return 0;
    }

    private Description describe() throws InputException {
        if (holdsGrids()) {
            List<String> variables =
                    settings.containsKey("variable") ? List.of(settings.get("variable")) : RasterFiles.variables(file);
            Map<String, Mosaic> grids = new LinkedHashMap<>();
            for (String variable : variables.isEmpty() ? List.of("value") : variables) {
                grids.put(variable, RasterFiles.open(file, variables.isEmpty() ? null : variable, settings.get("crs")));
            }
            return MapDescriptions.ofRasters(file, grids);
        }
        if (holdsFeatures()) {
            List<String> layers = VectorFiles.layers(file);
            return MapDescriptions.ofFeatures(
                    file,
                    VectorFiles.read(
                            file,
                            settings.getOrDefault("layer", layers.isEmpty() ? null : layers.get(0)),
                            settings.get("crs")),
                    layers);
        }
        return SeriesDescription.of(Summary.of(Services.get(SeriesFiles.class).read(file, options())));
    }

    /** A GeoPackage may hold both grids and features. */
    private boolean holdsGrids() throws InputException {
        return RasterFiles.recognises(file)
                ? !RasterFiles.isRecordInTime(file)
                : settings.containsKey("variable") && VectorFiles.recognises(file);
    }

    /** A table is taken as points only if it is given a reference system. */
    private boolean holdsFeatures() throws InputException {
        return settings.containsKey("crs")
                || (!settings.containsKey("sheet") && VectorFiles.recognises(file) && !GeoJsonSeries.recognises(file));
    }

    private ReadOptions options() throws InputException {
        TableFile table = SiteFactory.eINSTANCE.createSeriesFile();
        List<String> names = SitePackage.Literals.TABLE_FILE.getEAttributes().stream()
                .map(EAttribute::getName)
                .toList();
        try {
            settings.forEach((name, value) -> {
                if (!names.contains(name)) {
                    throw new IllegalArgumentException(
                            "there is no setting \"" + name + "\"" + Spelling.hint(name, names));
                }
                EStructuralFeature feature = table.eClass().getEStructuralFeature(name);
                table.eSet(feature, Values.parse(feature, value, Map.of()));
            });
            return ReadOptions.of(table, null);
        } catch (IllegalArgumentException e) {
            throw badCall("--set: " + e.getMessage());
        }
    }
}
