package org.headwater.siting.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Study;
import org.headwater.siting.model.siting.Dimension;
import org.headwater.siting.model.siting.Indicator;
import org.headwater.siting.model.siting.RatedPlant;
import org.headwater.siting.model.siting.SitingPackage;
import org.headwater.siting.model.siting.SustainabilityIndex;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Component;

/** Scales each indicator between the worst plant and the best, and adds them up by weight. */
@Component
public final class IndexEngine implements Engine {
    @Override
    public EClass studyType() {
        return SitingPackage.Literals.SUSTAINABILITY_INDEX;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        SustainabilityIndex index = (SustainabilityIndex) study;
        List<Indicator> indicators = index.getIndicators();
        if (indicators.isEmpty() || index.getPlants().size() < 2) {
            throw Elements.fault(study, "it needs an indicator and two plants at least");
        }
        for (RatedPlant plant : index.getPlants()) {
            if (plant.getValues().size() != indicators.size()) {
                throw Elements.fault(
                        plant,
                        "it has " + plant.getValues().size() + " values for " + indicators.size() + " indicators");
            }
        }
        Weights weights = Weights.of(
                study, indicators.stream().mapToDouble(Indicator::getWeight).toArray(), index.getJudgements());
        ToDoubleBiFunction<RatedPlant, Integer> part = (plant, i) -> weights.values()[i] * scaled(index, plant, i);
        ToDoubleFunction<RatedPlant> total = plant -> IntStream.range(0, indicators.size())
                .mapToDouble(i -> part.applyAsDouble(plant, i))
                .sum();
        List<RatedPlant> ranked = index.getPlants().stream()
                .sorted(Comparator.comparingDouble(total).reversed())
                .toList();
        result.headline(
                "best_index", "Index of " + Elements.label(ranked.get(0)), total.applyAsDouble(ranked.get(0)), "");
        Rows<RatedPlant> rows = new Rows<>(ranked)
                .rank()
                .text("plant", "Plant", Elements::label)
                .number("index", "Index", "", total);
        List<Trace> traces = new ArrayList<>();
        for (Dimension dimension :
                indicators.stream().map(Indicator::getDimension).distinct().toList()) {
            ToDoubleFunction<RatedPlant> own = plant -> IntStream.range(0, indicators.size())
                    .filter(i -> indicators.get(i).getDimension() == dimension)
                    .mapToDouble(i -> part.applyAsDouble(plant, i))
                    .sum();
            rows.number(dimension.getName(), Meta.label(dimension, SitingPackage.eINSTANCE), "", own);
            traces.add(Trace.stacked(
                    Meta.label(dimension, SitingPackage.eINSTANCE),
                    "",
                    ranked.stream().mapToDouble(own).toArray()));
        }
        result.table(rows.table("plants", "The plants, best first"))
                .chart(new Chart.Sideways(
                        "index",
                        "Sustainability index",
                        "",
                        0,
                        ranked.stream().map(Elements::label).toList(),
                        traces));
        weights.report(indicators.stream().map(Elements::label).toList(), context, result);
    }

    private static double scaled(SustainabilityIndex index, RatedPlant plant, int indicator) {
        DoubleSummaryStatistics all = index.getPlants().stream()
                .mapToDouble(each -> each.getValues().get(indicator))
                .summaryStatistics();
        double share = (plant.getValues().get(indicator) - all.getMin()) / (all.getMax() - all.getMin());
        return Double.isNaN(share) ? 1 : index.getIndicators().get(indicator).isLowerIsBetter() ? 1 - share : share;
    }
}
