package org.headwater.phes.riverfed;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.phes.findings.Funnel;
import org.headwater.phes.findings.Survey;
import org.headwater.phes.model.phes.PhesPackage;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.headwater.terrain.steps.Sites;
import org.headwater.terrain.tasks.Workers;
import org.osgi.service.component.annotations.Component;

/** Searches terrain for seasonal reservoirs. Each site is judged alone, so threads cannot change the answer. */
@Component
public final class RiverFedEngine implements Engine {
    /** Neighbours by number are neighbours on the ground, and so share a window. */
    private static final int SITES_A_BATCH = 256;

    @Override
    public EClass studyType() {
        return PhesPackage.Literals.RIVER_FED_SEARCH;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        RiverFedSearch search = (RiverFedSearch) study;
        Survey survey = Survey.of(search, Criteria.highestWallM(search), context);
        ExistingLakes lakes = new ExistingLakes(search, survey.land(), context);
        List<Source> sources = Sources.of(search, survey.land(), lakes, context);
        SourceIndex index = new SourceIndex(survey.land().layout(), sources);
        LongFunction<Criteria> criteria = Criteria.byPlace(search, survey.land(), context);
        Rules rules = Rules.of(search);
        Sites sites = survey.sites();
        AtomicLongArray counts = new AtomicLongArray(Verdict.Stage.values().length);
        List<Option> options = Workers.map(
                        (sites.count() + SITES_A_BATCH - 1) / SITES_A_BATCH, survey.threads(), () -> {
                            Designer designer = new Designer(survey, rules, index, lakes);
                            return batch -> IntStream.range(
                                            batch * SITES_A_BATCH, Math.min(sites.count(), (batch + 1) * SITES_A_BATCH))
                                    .boxed()
                                    .flatMap(site -> {
                                        context.progress("Trying dams", Survey.SHARE + 0.4 * site / sites.count());
                                        Verdict verdict = designer.judge(site, criteria.apply(sites.place(site)));
                                        counts.incrementAndGet(verdict.stage().ordinal());
                                        return verdict.options().stream();
                                    })
                                    .toList();
                        })
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Option::score))
                .toList();
        Funnel funnel = new Funnel(sites.count());
        EnumSet.complementOf(EnumSet.of(Verdict.Stage.KEPT))
                .forEach(stage -> funnel.removed(stage.words, counts.get(stage.ordinal())));
        if (sources.isEmpty()) {
            context.warn("No river on the terrain carries " + Decimals.format(search.getMinimumRiverFlow())
                    + " m³/s, and it has no lake.");
        }
        if (options.stream().anyMatch(option -> option.supply().source().cut())) {
            context.warn(
                    "The edge of the terrain cuts the catchment of some sources, so their flow is too low. The column source_catchment_cut marks them.");
        }
        context.progress("Drawing the lakes", 0.95);
        new OptionReport(search, survey, options).addTo(result, lakes, sources, context);
        funnel.report(options.isEmpty(), context, result);
    }
}
