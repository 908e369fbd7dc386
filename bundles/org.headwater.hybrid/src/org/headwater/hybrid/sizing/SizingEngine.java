package org.headwater.hybrid.sizing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.assembly.Assembler;
import org.headwater.hybrid.assembly.Assembly;
import org.headwater.hybrid.model.hybrid.Choice;
import org.headwater.hybrid.model.hybrid.HybridPackage;
import org.headwater.hybrid.model.hybrid.Search;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.hybrid.optimal.Optimal;
import org.headwater.hybrid.simulation.Cautions;
import org.headwater.hybrid.simulation.Figures;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Intake;
import org.headwater.model.device.Reservoir;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Study;
import org.headwater.model.validation.Validator;
import org.headwater.solver.SolverFailure;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Searches the designs of a system, and simulates the best in full. */
@Component
public final class SizingEngine implements Engine {
    private final Assembler assembler;
    private final Variants.Maker maker;

    @Activate
    public SizingEngine(@Reference Assembler assembler, @Reference Validator validator) {
        this.assembler = assembler;
        maker = new Variants.Maker(assembler, validator);
    }

    @Override
    public EClass studyType() {
        return HybridPackage.Literals.SIZING;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        Sizing sizing = copy(study);
        Quiet quiet = new Quiet(context);
        Assembly drawn = assembler.assemble(sizing, quiet);
        Space space = Space.of(sizing, drawn);
        warnOfFixedInflows(sizing, context);
        try {
            Optional<DesignSearch> search = sizing.getSearch() == Search.LINEAR
                    ? LinearDesigns.of(sizing, space, drawn, maker, quiet, context)
                    : Optional.of(new ListedDesigns(sizing, space, maker.of(space, drawn)));
            if (search.isPresent()) {
                run((Sizing) study, search.get(), quiet, context, result);
            } else {
                result.headline("designs_feasible", "Designs within the limits", 0, "");
            }
        } catch (SolverFailure e) {
            throw Elements.fault(study, String.valueOf(e.getMessage()));
        }
    }

    private void run(Sizing sizing, DesignSearch search, Quiet quiet, StudyContext context, Result.Builder result)
            throws InputException {
        Bounds bounds = Bounds.of(sizing);
        List<Case> cases = Case.all(sizing);
        Evaluator evaluator = new Evaluator(search.variants(), cases.get(0).lifeCycle(sizing), quiet::checkpoint);
        Assembly drawn = search.variants().drawn();
        boolean isSlow = sizing.getSearch() != Search.LINEAR
                && drawn.control().chosenRules().isEmpty()
                && !Optimal.isQuick(drawn.plant());
        String task = isSlow ? "Planning each design (a linear search is quicker)" : "Trying designs";
        List<Score> scores = search.scores(0, evaluator, share -> quiet.report(task, share / cases.size()));
        Score best = Collections.min(scores, bounds.order());
        SizingReport report = new SizingReport(
                search.space(),
                inOrderOfChoices(sizing, search.space()),
                bounds,
                Elements.project(sizing).getCurrency(),
                result);
        if (search.explain(best, scores.size(), evaluator, context, result)) {
            describe(copy(sizing), report, best, context);
        }
        result.figure("designs_evaluated", "Designs tried", scores.size(), "", !bounds.allow(best));
        report.designs(scores);

        List<SizingReport.Answer> answers =
                new ArrayList<>(List.of(new SizingReport.Answer(cases.get(0).label(), best, best)));
        for (Case each : cases.subList(1, cases.size())) {
            Evaluator changed = new Evaluator(each.of(search.variants()), each.lifeCycle(sizing), quiet::checkpoint);
            Score base = changed.score(best.design());
            Score own = Collections.min(
                    search.scores(
                            answers.size(),
                            changed,
                            share -> quiet.report(each.label(), (answers.size() + share) / cases.size())),
                    bounds.order());
            answers.add(
                    new SizingReport.Answer(each.label(), Collections.min(List.of(own, base), bounds.order()), base));
        }
        if (cases.size() > 1) {
            report.sensitivity(answers);
        }
        if (sizing.getWeatherYears() > 0 && bounds.allow(best)) {
            WeatherYears.add(sizing, evaluator, best.design(), result);
        }
    }

    private static List<Axis> inOrderOfChoices(Sizing sizing, Space space) {
        return sizing.getChoices().stream()
                .map(Axis::of)
                .map(axis -> space.axes().stream()
                        .filter(same -> same.key().equals(axis.key()))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    private static Sizing copy(Study study) {
        return (Sizing) requireNonNull(
                Contents.byId(ModelFiles.copy(Elements.project(study))).get(study.getId()));
    }

    /** Resampling a river by the week would take out the dry years that a reservoir is built for. */
    private static void warnOfFixedInflows(Sizing sizing, StudyContext context) {
        boolean fed = sizing.getSystem().getDevices().stream()
                .anyMatch(device -> device instanceof Reservoir lake
                        ? lake.getInflow() != null
                        : device instanceof Intake intake && intake.getFlow() != null);
        if (fed && (sizing.getResourceFactors() != null || sizing.getWeatherYears() > 0)) {
            context.warn("Resource cases and weather years leave the flows into reservoirs and intakes as they are.");
        }
    }

    /** Not a single size, which may at most be left out. */
    private static boolean isRange(Choice choice, Axis axis) {
        return axis.values().length > 2 || (axis.values().length == 2 && !choice.isOptional());
    }

    private void describe(Sizing sizing, SizingReport report, Score best, StudyContext context) throws InputException {
        for (int i = 0; i < report.shownAxes().size(); i++) {
            Choice choice = sizing.getChoices().get(i);
            Axis axis = Axis.of(choice);
            double value = report.value(report.shownAxes().get(i), best);
            if (!Double.isNaN(value)) {
                report.result().headline(axis.key(), axis.label(), value, axis.unit());
            }
            if (isRange(choice, axis)
                    && axis.isSize()
                    && value >= axis.values()[axis.values().length - 1] * (1 - 1e-8)) {
                context.warn("The best design has the largest size tried for " + axis.label()
                        + ". A larger one may be better still.");
            }
        }
        report.space().apply(Elements.project(sizing), best.design());
        Outcome outcome = assembler.simulate(sizing, context);
        Figures.add(outcome, report.result());
        Cautions.report(outcome, context);
    }
}
