package org.headwater.phes.riverfed;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.phes.findings.Funnel;
import org.headwater.phes.findings.Survey;
import org.headwater.phes.lakes.Sites;
import org.headwater.phes.model.phes.PhesPackage;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.terrain.Workers;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.osgi.service.component.annotations.Component;

/** Searches terrain for seasonal reservoirs. Each site is judged alone, so threads cannot change the answer. */
@Component
public final class RiverFedEngine implements Engine {
    @Override
    public EClass studyType() {
        return PhesPackage.Literals.RIVER_FED_SEARCH;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        RiverFedSearch search = (RiverFedSearch) study;
        Survey survey = Survey.of(search, Criteria.highestWallM(search), context);
        context.progress("Finding rivers and lakes", 0.5);
        ExistingLakes lakes = new ExistingLakes(search, survey.drainage(), context);
        List<Source> sources = Sources.of(search, survey.drainage(), lakes, context);
        IntFunction<Criteria> criteria = Criteria.byCell(search, survey.terrain(), context);
        Rules rules = Rules.of(search);
        Sites sites = survey.sites();
        List<Verdict> verdicts = Workers.map(sites.count(), () -> {
            Designer designer = new Designer(survey, rules, sources, lakes);
            return site -> {
                context.progress("Trying dams", 0.55 + 0.4 * site / sites.count());
                return designer.judge(site, criteria.apply(sites.cell(site)));
            };
        });
        List<Option> options = verdicts.stream()
                .flatMap(verdict -> verdict.options().stream())
                .sorted(Comparator.comparingDouble(Option::score))
                .toList();
        Funnel funnel = new Funnel(sites.count());
        for (Verdict.Stage stage : EnumSet.complementOf(EnumSet.of(Verdict.Stage.KEPT))) {
            funnel.removed(
                    stage.words,
                    verdicts.stream()
                            .filter(verdict -> verdict.stage() == stage)
                            .count());
        }
        if (sources.isEmpty()) {
            context.warn("No river on the terrain carries " + Decimals.format(search.getMinimumRiverFlow())
                    + " m³/s, and it has no lake.");
        }
        if (options.stream().anyMatch(option -> option.supply().source().cut())) {
            context.warn(
                    "The edge of the terrain cuts the catchment of some sources, so their flow is too low. The column source_catchment_cut marks them.");
        }
        context.progress("Drawing the lakes", 0.95);
        new OptionReport(search, survey, options).addTo(result, lakes, sources);
        funnel.report(options.isEmpty(), context, result);
    }
}
