package org.headwater.hybrid.assembly;

import org.headwater.hybrid.Role;
import org.headwater.hybrid.account.Prices;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Passive;
import org.headwater.hybrid.plant.Rates;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;

/** Turns a device's role into the general part that strategies know. This is the one place that tells roles apart. */
final class Parts {
    private static final double NEGLIGIBLE_HOURS = 1e-9;

    /** Where a device meets a bus. */
    record Terminal(int bus, boolean ac) {}

    private Parts() {}

    /** @param far the second bus of a converter; the same as {@code near} for anything else */
    static Part of(int index, Role role, Terminal near, Terminal far, Prices prices, double stepHours) {
        int bus = near.bus();
        if (role instanceof Role.Demand demand) {
            return new Demand(index, bus, demand.powerKw());
        } else if (role instanceof Role.Supply supply) {
            return new Supply(index, bus, supply.technology(), supply.ratedKw(), supply.powerKw());
        } else if (role instanceof Role.DeferrableDemand buffer) {
            return new Buffer(
                    index,
                    bus,
                    buffer.ratedKw(),
                    buffer.drawKw(),
                    buffer.capacityKwh(),
                    buffer.reserveKwh(),
                    buffer.initialKwh());
        } else if (role instanceof Role.Storage storage) {
            return store(index, bus, storage, prices);
        } else if (role instanceof Role.Generator generator) {
            return generator(index, bus, generator, prices, stepHours);
        } else if (role instanceof Role.Grid grid) {
            return new Market(
                    index,
                    bus,
                    grid.importLimitKw(),
                    grid.exportLimitKw(),
                    grid.importPricePerKwh(),
                    grid.exportPricePerKwh(),
                    new Rates(
                            Rates.Fuel.NONE,
                            grid.emissionKgPerKwh(),
                            0,
                            grid.connectionCost(),
                            grid.yearlyCharge(),
                            null));
        } else if (role instanceof Role.Link link && near.bus() != far.bus()) {
            return Converter.between(index, bus, far.bus(), link.efficiency(), limitKw(link, near), limitKw(link, far));
        }
        return new Passive(index);
    }

    private static double limitKw(Role.Link link, Terminal entry) {
        return (entry.ac() ? link.fromAc() : link.fromDc()) ? link.ratedKw() : 0;
    }

    private static Store store(int index, int bus, Role.Storage storage, Prices prices) {
        return new Store(
                index,
                bus,
                new Store.Levels(
                        storage.capacityKwh(), storage.minimumKwh(), storage.maximumKwh(), storage.initialKwh(), null),
                new Store.Terminal(storage.chargeLimitKw(), storage.chargeEfficiency()),
                new Store.Terminal(storage.dischargeLimitKw(), storage.dischargeEfficiency()),
                prices.life(
                        Double.POSITIVE_INFINITY,
                        storage.capacityKwh() > 0 ? 2 * storage.capacityKwh() * storage.cycleLife() : 0));
    }

    private static Generator generator(int index, int bus, Role.Generator generator, Prices prices, double stepHours) {
        Rates.Fuel fuel = new Rates.Fuel(
                generator.idleLitresPerHour(),
                generator.litresPerKwh(),
                generator.pricePerLitre(),
                generator.emissionKgPerLitre());
        return new Generator(
                index,
                bus,
                generator.ratedKw(),
                generator.minimumKw(),
                (int) Math.ceil((generator.minimumRunHours() - NEGLIGIBLE_HOURS) / stepHours),
                0,
                new Rates(
                        fuel,
                        0,
                        generator.costPerRunningHour(),
                        0,
                        0,
                        prices.life(generator.lifeHours(), Double.POSITIVE_INFINITY)));
    }
}
