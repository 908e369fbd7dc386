package org.headwater.phes.closedloop;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.phes.findings.Funnel;
import org.headwater.phes.findings.Survey;
import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.phes.model.phes.PhesPackage;
import org.headwater.phes.model.phes.Ranking;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.headwater.terrain.tasks.Workers;
import org.osgi.service.component.annotations.Component;

/** Searches terrain for pairs of reservoirs. Each size is searched alone, so threads cannot change the answer. */
@Component
public final class ClosedLoopEngine implements Engine {
    @Override
    public EClass studyType() {
        return PhesPackage.Literals.CLOSED_LOOP_SEARCH;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        ClosedLoopSearch search = (ClosedLoopSearch) study;
        if (search.getSizes().xs()[0] <= 0 || search.getClassLimits().size() > 26) {
            throw Elements.fault(search, "every size must store more than 0 GWh, and there may be at most 26 classes");
        }
        Survey survey = Survey.of(search, search.getMaximumWallHeight(), context);
        Funnel funnel = new Funnel(survey.sites().count());
        Candidates candidates = new Candidates(
                survey.tables(), search, funnel, () -> context.progress("Sifting the sites", Survey.SHARE));
        PairRules rules = PairRules.of(search);
        List<Size> sizes = Size.of(search);
        AtomicInteger done = new AtomicInteger();
        Runnable alive = () -> context.progress("Pairing reservoirs", 0.6 + 0.35 * done.get() / sizes.size());
        List<Pair> pairs = Workers.map(sizes.size(), survey.threads(), () -> index -> {
                    List<Pair> found = new Pairing(survey.land(), candidates, rules, sizes.get(index)).run(alive);
                    done.incrementAndGet();
                    return found;
                })
                .stream()
                .flatMap(List::stream)
                .sorted(order(search.getRanking()))
                .toList();
        countMisses(candidates, rules, sizes, pairs, funnel, alive);
        context.progress("Drawing the lakes", 0.95);
        new PairReport(search, survey, pairs).addTo(result, context);
        funnel.report(pairs.isEmpty(), context, result);
    }

    /** Costs of different sizes are compared as shares of their limit for class A. */
    private static Comparator<Pair> order(Ranking ranking) {
        Comparator<Pair> byCost = Comparator.comparingDouble(
                pair -> pair.figureOfMerit() / pair.size().classLimits()[0]);
        return ranking == Ranking.COST
                ? byCost
                : Comparator.<Pair>comparingDouble(pair -> -pair.size().energyGwh())
                        .thenComparing(byCost);
    }

    /** Telling the reasons apart takes a search with no limit on cost, so it is done only when nothing was found. */
    private static void countMisses(
            Candidates candidates, PairRules rules, List<Size> sizes, List<Pair> pairs, Funnel funnel, Runnable alive) {
        if (!pairs.isEmpty()) {
            long used = pairs.stream()
                    .flatMapToInt(pair ->
                            IntStream.of(pair.upper().site(), pair.lower().site()))
                    .distinct()
                    .count();
            funnel.removed("In no pair, or flooded by a cheaper one", candidates.count() - used);
            return;
        }
        List<Misses.Miss> misses = Workers.map(candidates.count(), Workers.cores(), () -> {
            List<Misses> bySize = sizes.stream()
                    .map(size -> new Misses(candidates, rules, size))
                    .toList();
            return upper -> {
                alive.run();
                return bySize.stream()
                        .map(each -> each.of(upper))
                        .max(Comparator.naturalOrder())
                        .orElseThrow();
            };
        });
        for (Misses.Miss miss : Misses.Miss.values()) {
            funnel.removed(miss.words, Collections.frequency(misses, miss));
        }
    }
}
