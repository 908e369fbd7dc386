package org.headwater.hybrid.simulation;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.assembly.Assembler;
import org.headwater.hybrid.model.hybrid.HybridPackage;
import org.headwater.hybrid.model.hybrid.Simulation;
import org.headwater.hybrid.model.hybrid.SystemStudy;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.solver.SolverFailure;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Steps a system through time and prices it. */
@Component
public final class SimulationEngine implements Engine {
    private final Assembler assembler;

    @Activate
    public SimulationEngine(@Reference Assembler assembler) {
        this.assembler = assembler;
    }

    @Override
    public EClass studyType() {
        return HybridPackage.Literals.SIMULATION;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        Outcome outcome = assembler.simulate((SystemStudy) study, context);
        Figures.add(outcome, result);
        Cautions.report(outcome, context);
        List<Flow> flows = Flow.of(outcome);
        result.table(DeviceTables.energy(outcome));
        StorageReport storage = new StorageReport(outcome);
        EnergyCharts.add(outcome, flows, storage, result);
        try {
            StrategyTable.add(outcome, ((Simulation) study).isCompareStrategies(), context, result);
        } catch (SolverFailure e) {
            context.warn("The strategies could not be compared: " + e.getMessage() + ".");
        }
        storage.add(context, result);
        SchemeReport.add(outcome, context, result);
        Steadiness.add(outcome, result);
        CostCharts.add(outcome, result);
        result.table(DeviceTables.connections(outcome))
                .table(DeviceTables.steps(outcome, flows, storage.priceColumns()));
    }
}
