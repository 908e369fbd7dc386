package org.headwater.offgrid.hydro;

import java.util.Arrays;
import java.util.Optional;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.offgrid.guide.Streams;
import org.headwater.offgrid.model.offgrid.CatchmentEstimate;
import org.headwater.offgrid.model.offgrid.ContainerGauging;
import org.headwater.offgrid.model.offgrid.FloatGauging;
import org.headwater.offgrid.model.offgrid.Gauging;
import org.headwater.offgrid.model.offgrid.HydroDesign;
import org.headwater.offgrid.model.offgrid.SaltGauging;
import org.headwater.offgrid.model.offgrid.WeirGauging;
import org.headwater.resource.Records;
import org.headwater.series.SeriesFiles;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;

/**
 * What a stream carries, in m³/s.
 *
 * @param dependable what a design may count on, before the residual flow
 */
public record StreamFlow(double dependable, double[] monthly, Optional<Records> records) {
    private static final double DEPENDABLE_SHARE = 0.95;

    public static StreamFlow of(HydroDesign design, SeriesFiles files, StudyContext context) throws InputException {
        if (design.getRecord() != null) {
            Records records = Records.series(files, context, design.getRecord(), "m3/s");
            if (records.coveredHours() == 0) {
                throw Elements.fault(design.getRecord(), "it has no values");
            }
            if (records.coveredHours() < 330 * 24) {
                context.warn("The flow record covers less than a year, and may miss the dry season.");
            }
            return new StreamFlow(records.exceeded(DEPENDABLE_SHARE)[0], records.monthlyMeans(), Optional.of(records));
        }
        if (design.getLowestFlows() == null && design.getGauging() == null) {
            throw Elements.fault(design, "it needs a flow record, the lowest flows or a gauging");
        }
        double gauged = design.getLowestFlows() == null ? gauged(design.getGauging(), context) : 0;
        double[] monthly = Months.each(month -> design.getLowestFlows() == null
                ? gauged
                : design.getLowestFlows().get(month) / 1000);
        return new StreamFlow(Arrays.stream(monthly).min().orElseThrow(), monthly, Optional.empty());
    }

    private static double gauged(Gauging gauging, StudyContext context) throws InputException {
        context.note("One gauging stands for the whole year, so it should be from the driest season.");
        if (gauging instanceof ContainerGauging container) {
            return container.getVolume() / 1000 / container.getSeconds();
        }
        if (gauging instanceof FloatGauging timed) {
            return Streams.byFloat(
                    Arrays.stream(timed.getDepths().toArray()).average().orElse(0), timed.getWidth(), timed.getSpeed());
        }
        if (gauging instanceof WeirGauging weir) {
            return weir(weir, context);
        }
        if (gauging instanceof SaltGauging salt) {
            double flow = Streams.bySalt(salt.getMass(), salt.getConcentration());
            if (!(flow > 0 && Double.isFinite(flow))) {
                throw Elements.fault(salt, "its concentration never rises above the first value");
            }
            return flow;
        }
        CatchmentEstimate catchment = (CatchmentEstimate) gauging;
        context.warn("A catchment's mean runoff ignores seepage and dry spells. Gauge the stream.");
        return Math.max(0, catchment.getRainfall() - catchment.getEvapotranspiration())
                * catchment.getArea()
                * 1000
                / (365 * 86_400);
    }

    private static double weir(WeirGauging weir, StudyContext context) {
        double headM = weir.getHead() / 1000;
        Double lengthM = weir.getCrestLength();
        Double crestM = weir.getCrestHeight();
        double flow = lengthM == null ? Streams.notch(headM) : Streams.cipolletti(lengthM, headM);
        if (lengthM != null && headM > lengthM / 3) {
            context.warn("The head on a Cipolletti weir should be a third of its length at most.");
        }
        if (crestM != null && crestM < 3 * headM) {
            context.warn("The weir's crest should stand three times the head above the bed.");
        }
        if (crestM != null
                && weir.getChannelWidth() != null
                && flow / (weir.getChannelWidth() * (crestM + headM)) > 0.51) {
            context.warn("The water nears the weir faster than 0.51 m/s, so the flow is understated.");
        }
        return flow;
    }
}
