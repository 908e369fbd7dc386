package org.headwater.hybrid.account;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headwater.finance.Asset;
import org.headwater.finance.Costs;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.dispatch.Part;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Assembly;
import org.headwater.model.Elements;
import org.headwater.model.device.Device;
import org.headwater.study.Timeline;

/** A simulated system with its accounts. Energies are those of a mean year. */
public record Outcome(Assembly assembly, Trajectory trajectory, LifeCycle lifeCycle, List<Account> accounts) {
    public static Outcome of(Assembly assembly, Trajectory trajectory, LifeCycle lifeCycle) {
        List<Account> accounts = new ArrayList<>();
        for (Part<?> part : assembly.plant().parts()) {
            if (assembly.member(part) instanceof Device device) {
                Usage usage = Usage.of(part, trajectory, assembly.period());
                Asset asset = Prices.of(device).asset(part.role(), usage, lifeCycle.years());
                accounts.add(new Account(device, part, usage, asset, lifeCycle.presentCost(asset)));
            }
        }
        return new Outcome(assembly, trajectory, lifeCycle, List.copyOf(accounts));
    }

    public List<Account> accounts(Class<? extends Role> role) {
        return accounts.stream()
                .filter(account -> role.isInstance(account.role()))
                .toList();
    }

    public boolean has(Class<? extends Role> role) {
        return !accounts(role).isEmpty();
    }

    /** Whether anything could take its output. */
    public boolean hasUse() {
        return has(Role.Demand.class) || has(Role.DeferrableDemand.class) || has(Role.Grid.class);
    }

    public double sum(Class<? extends Role> role, ToDoubleFunction<Usage> measure) {
        return accounts(role).stream().map(Account::usage).mapToDouble(measure).sum();
    }

    public Costs presentCost() {
        return accounts.stream().map(Account::presentCost).reduce(Costs.NONE, Costs::plus);
    }

    public double servedKwh() {
        return sum(Role.Demand.class, Usage::takenKwh) + sum(Role.DeferrableDemand.class, Usage::takenKwh);
    }

    public double unservedKwh() {
        return assembly.period().yearlyKwh(trajectory.unservedKw());
    }

    public double litres() {
        return accounts.stream()
                .mapToDouble(account -> account.usage().litres(account.role()))
                .sum();
    }

    public double emissionsKg() {
        return accounts.stream()
                .mapToDouble(account -> account.usage().emissionsKg(account.role()))
                .sum();
    }

    /** Of the energy served and sold, the share that no generator made and no grid supplied. */
    public double renewableShare() {
        return renewableShare(
                servedKwh() + sum(Role.Grid.class, Usage::takenKwh),
                sum(Role.Generator.class, Usage::givenKwh) + sum(Role.Grid.class, Usage::givenKwh));
    }

    public static double renewableShare(double deliveredKwh, double otherKwh) {
        return deliveredKwh > 0 ? Math.max(0, 1 - otherKwh / deliveredKwh) : 0;
    }

    public Timeline timeline() {
        return assembly.timeline();
    }

    public String currency() {
        return Elements.project(assembly.system()).getCurrency();
    }
}
