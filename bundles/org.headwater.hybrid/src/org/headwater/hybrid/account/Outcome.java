package org.headwater.hybrid.account;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headwater.finance.Asset;
import org.headwater.finance.Costs;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.assembly.Assembly;
import org.headwater.hybrid.assembly.Strategies;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.dispatch.Run;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.model.Elements;
import org.headwater.model.device.Device;
import org.headwater.study.Timeline;

/** A simulated system with its accounts. Energies are those of a mean year. */
public record Outcome(Assembly assembly, Strategies strategies, Run run, Economics economics, List<Account> accounts) {
    public static Outcome of(Assembly assembly, Strategies strategies, Run run, LifeCycle lifeCycle) {
        PlantUsage usage = PlantUsage.of(run.trajectory());
        List<Prices> prices = assembly.prices();
        List<Account> accounts = new ArrayList<>();
        for (Part part : usage.plant().parts()) {
            if (assembly.member(part) instanceof Device device) {
                Asset asset = prices.get(part.index()).asset(part.rates(), usage.of(part), lifeCycle.years());
                accounts.add(new Account(device, part, usage.of(part), asset, lifeCycle.presentCost(asset)));
            }
        }
        return new Outcome(assembly, strategies, run, Economics.of(usage, prices, lifeCycle), List.copyOf(accounts));
    }

    public Trajectory trajectory() {
        return run.trajectory();
    }

    /** As it was run, which for a cyclic run is with other starting levels than were drawn. */
    public Plant plant() {
        return run.trajectory().plant();
    }

    public PlantUsage usage() {
        return economics.usage();
    }

    public LifeCycle lifeCycle() {
        return economics.lifeCycle();
    }

    public List<Account> accounts(Part.Kind kind) {
        return accounts.stream()
                .filter(account -> account.part().kind() == kind)
                .toList();
    }

    public boolean has(Part.Kind kind) {
        return !accounts(kind).isEmpty();
    }

    /** Whether anything could take its output. */
    public boolean hasUse() {
        return has(Part.Kind.LOAD) || has(Part.Kind.GRID);
    }

    public double sum(Part.Kind kind, ToDoubleFunction<Usage> measure) {
        return usage().sum(kind, measure);
    }

    public Costs presentCost() {
        return economics.presentCost();
    }

    public double servedKwh() {
        return usage().servedKwh();
    }

    public double unservedKwh() {
        return usage().unservedKwh();
    }

    public Timeline timeline() {
        return assembly.timeline();
    }

    public String currency() {
        return Elements.project(assembly.system()).getCurrency();
    }
}
