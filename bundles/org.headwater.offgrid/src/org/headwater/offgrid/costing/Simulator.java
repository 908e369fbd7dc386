package org.headwater.offgrid.costing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.assembly.Assembler;
import org.headwater.hybrid.model.hybrid.SystemStudy;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.headwater.study.StudyContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Simulates the system that "Create system" would add, in a copy of the project. */
@Component(service = Simulator.class)
public final class Simulator {
    private final Assembler assembler;
    private final Validator validator;

    @Activate
    public Simulator(@Reference Assembler assembler, @Reference Validator validator) {
        this.assembler = assembler;
        this.validator = validator;
    }

    /**
     * The option with its unserved share. Monthly means can be had from data that is too poor to simulate, so such data
     * gives a warning and leaves the share unknown.
     *
     * @param drawing adds the option's system and its simulation to a project
     */
    public Option simulated(Option option, Study study, Consumer<Project> drawing, StudyContext context) {
        SystemStudy simulation = draw(study, drawing);
        try {
            requireValid(simulation);
            return option.with(performance(simulation, context, 0));
        } catch (InputException e) {
            context.warn("\"" + option.name() + "\" cannot be simulated, so its unserved share is unknown: "
                    + e.getMessage());
            return option;
        }
    }

    /**
     * For other sizes of an option that {@link #simulated} has accepted.
     *
     * @param shareDone of the whole study, to show as its progress
     */
    public Performance performance(Study study, Consumer<Project> drawing, StudyContext context, double shareDone)
            throws InputException {
        return performance(draw(study, drawing), context, shareDone);
    }

    private Performance performance(SystemStudy simulation, StudyContext context, double shareDone)
            throws InputException {
        Outcome outcome = assembler.simulate(simulation, new Inner(context, shareDone));
        LifeCycle life = new LifeCycle(simulation.getProjectLife(), simulation.getDiscountRate());
        return new Performance(
                outcome.unservedKwh() / (outcome.servedKwh() + outcome.unservedKwh()),
                outcome.presentCost().total() / life.annuityFactor() / outcome.servedKwh());
    }

    private static SystemStudy draw(Study study, Consumer<Project> drawing) {
        Project copy = ModelFiles.copy(Elements.project(study));
        drawing.accept(copy);
        return (SystemStudy) copy.getStudies().get(copy.getStudies().size() - 1);
    }

    private void requireValid(SystemStudy simulation) throws InputException {
        Set<EObject> needed = Contents.neededBy(simulation);
        Optional<Problem> error = validator.validate(Elements.project(simulation)).stream()
                .filter(problem -> problem.isError() && needed.contains(problem.element()))
                .findFirst();
        if (error.isPresent()) {
            throw new InputException(
                    Elements.modelFile(simulation),
                    error.get().place(),
                    error.get().message());
        }
    }

    /** Passes on what is wrong with the data, but not the notes on a system that the user has not seen. */
    private record Inner(StudyContext outer, double shareDone) implements StudyContext {
        @Override
        public Path resolve(DataFile data) throws InputException {
            return outer.resolve(data);
        }

        @Override
        public void warn(String warning) {
            outer.warn(warning);
        }

        @Override
        public void note(String note) {
            // They appear when the user creates the system and simulates it.
        }

        @Override
        public void progress(String task, double ofThisSimulation) {
            outer.progress("Simulating", shareDone);
        }
    }
}
