package org.headwater.lifecycle;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.assembly.Assembler;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Part;
import org.headwater.lifecycle.model.lifecycle.LifecyclePackage;
import org.headwater.lifecycle.model.lifecycle.SystemReturn;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.Equipment;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Study;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The return of a whole system. A device counts in full, and its replacements for the share of their lives that is used. */
@Component
public final class SystemEngine implements Engine {
    private final Assembler assembler;

    @Activate
    public SystemEngine(@Reference Assembler assembler) {
        this.assembler = assembler;
    }

    @Override
    public EClass studyType() {
        return LifecyclePackage.Literals.SYSTEM_RETURN;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        SystemReturn returns = (SystemReturn) study;
        Outcome outcome = assembler.simulate(returns.getSimulation(), context);
        int years = outcome.lifeCycle().years();
        List<Investment> parts = new ArrayList<>();
        for (Account account : outcome.accounts()) {
            Device device = account.device();
            String name = Elements.label(device);
            double size = Meta.size(device.eClass())
                    .map(device::eGet)
                    .map(value -> ((Number) value).doubleValue())
                    .orElse(1.0);
            Investment made = new Investment(
                            name,
                            requireNonNullElse(device.getEmbodiedEnergy(), 0.0),
                            requireNonNullElse(device.getEmbodiedCarbon(), 0.0))
                    .times(size);
            if (device instanceof Equipment
                    && size > 0
                    && (device.getEmbodiedEnergy() == null || device.getEmbodiedCarbon() == null)) {
                context.warn(name + " has no embodied energy or no embodied carbon, which flatters the result.");
            }
            parts.add(made);
            parts.add(new Investment(name + ", replacements", made.energyGj(), made.carbonKg())
                    .times(Math.max(0, years / account.asset().lifeYears() - 1)));
            double boughtKwh =
                    account.part().kind() == Part.Kind.GRID ? account.usage().givenKwh() : 0;
            parts.add(new Investment(
                            name + (boughtKwh > 0 ? ", energy bought" : ", fuel"),
                            (account.usage().litres(account.part().rates()) * returns.getFuelEnergy()
                                            + boughtKwh * returns.getGridEnergy())
                                    / 1000,
                            account.usage().emissionsKg(account.part().rates()))
                    .times(years));
        }
        parts.removeIf(part -> part.energyGj() == 0 && part.carbonKg() == 0);
        if (!outcome.hasUse()) {
            context.note("The system has no load and no grid, so all its output counts as delivered.");
        }
        double deliveredKwh = outcome.hasUse()
                ? outcome.servedKwh() + outcome.sum(Part.Kind.GRID, Usage::takenKwh)
                : outcome.sum(Part.Kind.RENEWABLE, Usage::givenKwh);
        Returns.add(
                returns,
                new Balance(
                        Elements.label(returns.getSimulation().getSystem()),
                        Returns.GJ_PER_KWH * deliveredKwh * years,
                        years,
                        parts),
                result);
    }
}
