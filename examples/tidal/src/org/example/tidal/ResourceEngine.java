package org.example.tidal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.model.site.SeriesFile;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesFiles;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The power that a stream carries through each square metre, and how often it runs how fast. */
@Component
public final class ResourceEngine implements Engine {
    private static final int LEVELS = 21;

    private final SeriesFiles files;

    @Activate
    public ResourceEngine(@Reference SeriesFiles files) {
        this.files = files;
    }

    @Override
    public EClass studyType() {
        return Tidal.RESOURCE;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        DataSet data = files.read(
                context.resolve(Tidal.get(study, "stream", SeriesFile.class)),
                ReadOptions.builder().build());
        data.notes().forEach(context::note);
        DataColumn column = data.columns().stream()
                .filter(each -> each.unit().equals("m/s"))
                .findFirst()
                .orElseThrow(() -> Elements.fault(study, "its stream has no column in m/s"));
        double[] speedsMps = Arrays.stream(column.values())
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        double meanCube = Arrays.stream(speedsMps)
                .map(speed -> speed * speed * speed)
                .average()
                .orElseThrow(() -> Elements.fault(study, "its stream has no values"));
        double[] shares = IntStream.range(0, LEVELS)
                .mapToDouble(level -> level / (LEVELS - 1.0))
                .toArray();
        double[] exceededMps = Arrays.stream(shares)
                .map(share -> speedsMps[(int) ((1 - share) * (speedsMps.length - 1))])
                .toArray();
        result.headline(
                        "power_density",
                        "Mean power density",
                        Tidal.get(study, "density", Double.class) * meanCube / 2,
                        "W/m²")
                .headline("peak_speed", "Peak speed", exceededMps[0], "m/s")
                .chart(new Chart.Xy(
                        "duration",
                        "Speed of the stream",
                        "m/s",
                        "Time above it",
                        "fraction",
                        shares,
                        List.of(Trace.line("Speed", "hydro", exceededMps))));
    }
}
