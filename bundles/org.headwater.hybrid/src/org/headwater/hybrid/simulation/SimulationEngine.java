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
        Cautions.report(outcome, context);
        StrategyTable strategies = new StrategyTable(outcome, ((Simulation) study).isCompareStrategies(), context);
        StorageReport storage = new StorageReport(outcome);
        List<SchemeReport> schemes = SchemeReport.of(outcome, result);
        // Results are shown in the order that they are added, and a trader is judged first by what it earns.
        boolean onlyTrades = Figures.onlyTrades(outcome);
        if (!onlyTrades) {
            Figures.add(outcome, result);
        }
        strategies.add(result);
        storage.add(context, result);
        schemes.forEach(scheme -> scheme.figures(context));
        if (onlyTrades) {
            Figures.add(outcome, result);
        }
        List<Flow> flows = Flow.of(outcome);
        result.table(DeviceTables.energy(outcome));
        EnergyCharts.add(outcome, flows, storage, result);
        strategies.chart(result);
        schemes.forEach(SchemeReport::details);
        Steadiness.add(outcome, result);
        CostCharts.add(outcome, result);
        result.table(DeviceTables.connections(outcome))
                .table(DeviceTables.steps(outcome, flows, storage.priceColumns()));
    }
}
