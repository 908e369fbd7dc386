package org.headwater.hybrid.sizing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.model.hybrid.Choice;
import org.headwater.hybrid.model.hybrid.HybridPackage;
import org.headwater.hybrid.model.hybrid.Search;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.hybrid.plant.Assembler;
import org.headwater.hybrid.plant.Assembly;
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
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Searches the designs of a system, and simulates the best in full. */
@Component
public final class SizingEngine implements Engine {
    private static final long MOST_GRID_DESIGNS = 2_000_000;
    /** What each path steps through in a few seconds. */
    private static final double QUICK_FAST_STEPS = 3e9;

    private static final double QUICK_GENERAL_STEPS = 3e7;

    private final Assembler assembler;
    private final Validator validator;

    @Activate
    public SizingEngine(@Reference Assembler assembler, @Reference Validator validator) {
        this.assembler = assembler;
        this.validator = validator;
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
        Space space = space(sizing, drawn);
        Evaluator evaluator = new Evaluator(
                Variants.of(space, drawn, assembler, validator),
                new LifeCycle(sizing.getProjectLife(), sizing.getDiscountRate()),
                quiet::checkpoint);
        Bounds bounds = Bounds.of(sizing);
        List<Case> cases = Case.all(sizing);
        warnOfFixedInflows(sizing, context);
        List<Score> scores =
                search(sizing, space, evaluator, share -> quiet.report("Trying designs", share / (cases.size() + 1)));
        Score best = Collections.min(scores, bounds.order());
        SizingReport report = new SizingReport(
                space,
                inOrderOfChoices((Sizing) study, space),
                bounds,
                Elements.project(study).getCurrency(),
                result);
        context.note(
                (isGrid(sizing, space, evaluator)
                                ? "Every design was tried."
                                : "The optimiser tried " + scores.size() + " of " + space.size() + " designs.")
                        + (evaluator.isFast()
                                ? ""
                                : " The general dispatch was used: the fast one needs a single bus with at most one battery, generator and grid."));
        if (bounds.allow(best)) {
            describe(copy(study), report, best, context);
        } else {
            context.warn(
                    "No design meets the limits. Widen the ranges or ease the limits; the table lists those that come nearest.");
        }
        result.figure("designs_evaluated", "Designs tried", scores.size(), "", !bounds.allow(best));
        report.designs(scores);
        List<SizingReport.Answer> answers = new ArrayList<>(List.of(new SizingReport.Answer("Base", best, best)));
        for (Case each : cases) {
            Evaluator changed = new Evaluator(
                    evaluator.variants().changed(each.change()),
                    new LifeCycle(sizing.getProjectLife(), each.discountRate()),
                    quiet::checkpoint);
            Score base = changed.score(best.design());
            Score own = Collections.min(
                    search(
                            sizing,
                            space,
                            changed,
                            share -> quiet.report(each.label(), (answers.size() + share) / (cases.size() + 1))),
                    bounds.order());
            answers.add(
                    new SizingReport.Answer(each.label(), Collections.min(List.of(own, base), bounds.order()), base));
        }
        if (!cases.isEmpty()) {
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

    /** Demands and renewables count slowest, so that neighbouring designs share them. */
    private static Space space(Sizing sizing, Assembly drawn) throws InputException {
        List<Axis> flows = new ArrayList<>();
        List<Axis> others = new ArrayList<>();
        for (Choice choice : sizing.getChoices()) {
            int part = drawn.members().indexOf(choice.getDevice());
            if (part < 0) {
                throw Elements.fault(
                        choice, "its device \"" + choice.getDevice().getId() + "\" is not connected");
            }
            (Evaluator.isFlow(drawn.plant().parts().get(part).role()) ? flows : others).add(Axis.of(choice));
        }
        flows.addAll(others);
        if (flows.size() > 60
                || flows.stream()
                                .mapToDouble(axis -> Math.log10(axis.values().length))
                                .sum()
                        > 18) {
            throw Elements.fault(sizing, "its choices give more designs than can be counted; vary fewer attributes");
        }
        return new Space(flows);
    }

    private static boolean isGrid(Sizing sizing, Space space, Evaluator evaluator) {
        double steps =
                (double) space.size() * evaluator.variants().drawn().timeline().steps();
        return sizing.getSearch() == Search.GRID
                || (sizing.getSearch() == Search.AUTO
                        && space.size() <= MOST_GRID_DESIGNS
                        && steps <= (evaluator.isFast() ? QUICK_FAST_STEPS : QUICK_GENERAL_STEPS));
    }

    private static List<Score> search(Sizing sizing, Space space, Evaluator evaluator, DoubleConsumer shareDone)
            throws InputException {
        if (!isGrid(sizing, space, evaluator)) {
            int budget =
                    requireNonNullElse(sizing.getEvaluations(), (int) Math.max(500, Math.min(5000, space.size() / 20)));
            return new Optimiser(space, evaluator, Bounds.of(sizing), budget, shareDone).search(sizing.getSeed());
        }
        if (space.size() > MOST_GRID_DESIGNS) {
            throw Elements.fault(
                    sizing,
                    "its grid has " + space.size() + " designs, and the most is " + MOST_GRID_DESIGNS
                            + "; lengthen the steps or use the optimiser");
        }
        return evaluator.scores(
                LongStream.range(0, space.size())
                        .filter(design -> space.canonical(design) == design)
                        .toArray(),
                shareDone);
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
    private static boolean isRange(Sizing sizing, Axis axis) {
        return axis.values().length > 2
                || (axis.values().length == 2
                        && sizing.getChoices().stream()
                                .noneMatch(choice -> choice.isOptional()
                                        && choice.getDevice().getId().equals(axis.deviceId())));
    }

    private void describe(Sizing sizing, SizingReport report, Score best, StudyContext context) throws InputException {
        Space space = report.space();
        for (Axis axis : report.shownAxes()) {
            double value = report.value(axis, best);
            if (!Double.isNaN(value)) {
                report.result().headline(axis.key(), axis.label(), value, axis.unit());
            }
            if (isRange(sizing, axis) && axis.isSize() && value == axis.values()[axis.values().length - 1]) {
                context.warn("The best design has the largest size tried for " + axis.label()
                        + ". A larger one may be better still.");
            }
        }
        space.apply(Elements.project(sizing), best.design());
        Outcome outcome = assembler.simulate(sizing, context);
        Figures.add(outcome, report.result());
        Cautions.report(outcome, context);
    }
}
