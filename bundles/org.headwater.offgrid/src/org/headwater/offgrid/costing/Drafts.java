package org.headwater.offgrid.costing;

import java.util.Locale;
import java.util.function.Consumer;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.hybrid.model.hybrid.Simulation;
import org.headwater.model.Elements;
import org.headwater.model.device.Appliance;
import org.headwater.model.device.ApplianceLoad;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.Equipment;
import org.headwater.model.device.FuelGenerator;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.site.MonthlyWeather;
import org.headwater.model.site.Site;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.system.EnergySystem;
import org.headwater.offgrid.model.offgrid.QuickDesign;
import org.headwater.offgrid.needs.Demand;
import org.jspecify.annotations.Nullable;

/** Draws a quick design as a system, so that the hourly simulation can check it. */
public final class Drafts {
    private static final double MOST_STARTING_DAYS = 2;

    private Drafts() {}

    /** A supply of electricity with its appliances. */
    public static EnergySystem supply(Project project, QuickDesign design, Demand demand, Option option) {
        SystemDraft draft = draw(project, design, option);
        ApplianceLoad load =
                draft.add(DeviceFactory.eINSTANCE.createApplianceLoad(), "load", Elements.label(design.getNeeds()));
        for (Demand.Item item : demand.items()) {
            Appliance appliance = draft.named(DeviceFactory.eINSTANCE.createAppliance(), item.name(), item.name());
            appliance.setCount(item.count());
            appliance.setPower(item.powerW());
            appliance.setHoursPerDay(SystemDraft.rounded(item.hoursPerDay()));
            if (item.isOnlyWhileAwake()) {
                appliance.setFromHour(Demand.WAKING_HOUR);
                appliance.setUntilHour(Demand.SLEEPING_HOUR);
            }
            load.getAppliances().add(appliance);
        }
        draft.connect(draft.bus(Current.AC), load);
        for (Battery battery : Contents.of(draft.system(), Battery.class)) {
            charge(battery, MOST_STARTING_DAYS * option.coverage() * demand.dailyKwh());
        }
        return draft.system();
    }

    /** Half full, but with no more than that: the first charge comes free, and must not hide a weak source. */
    private static void charge(Battery battery, double mostKwh) {
        double least = battery.getMinimumStateOfCharge();
        battery.setInitialStateOfCharge(
                SystemDraft.rounded(least + Math.min((1 - least) / 2, mostKwh / battery.getCapacity())));
    }

    /** The parts of an option, priced as it prices them. */
    public static SystemDraft draw(Project project, QuickDesign design, Option option) {
        SystemDraft draft = new SystemDraft(project, option.name(), option.name());
        draft.system().setSite(own(draft, design.getNeeds().getSite(), Site.class));
        Equipment first = null;
        for (Purchase part : option.parts()) {
            Purchase.Drawing drawing = part.drawing();
            if (drawing != null) {
                Equipment equipment = drawing.addTo(draft);
                equipment.eSet(Meta.size(equipment.eClass()).orElseThrow(), SystemDraft.rounded(part.size()));
                equipment.setCapitalCost(SystemDraft.rounded(part.price() / part.size()));
                equipment.setLifetime(SystemDraft.rounded(part.lifeYears()));
                equipment.setOperatingCost(
                        equipment instanceof FuelGenerator ? 0 : SystemDraft.rounded(part.yearlyCost() / part.size()));
                first = first == null ? equipment : first;
            }
        }
        if (first != null) {
            addUndrawn(
                    first,
                    option.parts().stream()
                            .filter(part -> part.drawing() == null)
                            .mapToDouble(Purchase::price)
                            .sum());
        }
        Simulation simulation = draft.simulation();
        simulation.setDiscountRate(design.getBasis().getDiscountRate());
        simulation.setProjectLife(design.getBasis().getProjectLife());
        return draft;
    }

    private static void addUndrawn(Equipment equipment, double price) {
        if (equipment instanceof FuelGenerator set) {
            // A fixed cost is paid again at each replacement, and a set may last under two years.
            set.setReplacementCost(set.getCapitalCost());
            set.setCapitalCost(SystemDraft.rounded(set.getCapitalCost() + price / set.getRatedPower()));
            set.setDescription("Its capital cost includes the cable, which is not drawn.");
        } else {
            equipment.setFixedCost(SystemDraft.rounded(price));
            equipment.setDescription("Its fixed cost stands for the parts that are not drawn, such as cable and pipe.");
        }
    }

    /** The element of the same id in the project being edited, since a study runs on a copy. */
    public static <T extends Element> @Nullable T own(SystemDraft draft, @Nullable T element, Class<T> type) {
        Element found = element == null ? null : Contents.byId(draft.project()).get(element.getId());
        return type.isInstance(found) ? type.cast(found) : null;
    }

    /** A site for a source whose design did not take its climate from a site's weather. */
    public static Site synthetic(SystemDraft draft, String resource, Consumer<MonthlyWeather> climate) {
        Site home = draft.system().getSite();
        Site site = draft.site(
                resource + "-site", resource + " for " + draft.system().getName());
        MonthlyWeather weather = draft.data(
                SiteFactory.eINSTANCE.createMonthlyWeather(),
                resource + "-weather",
                "Monthly " + resource.toLowerCase(Locale.ROOT));
        climate.accept(weather);
        site.setWeather(weather);
        if (home == null) {
            draft.system().setSite(site);
        } else {
            site.setLatitude(home.getLatitude());
            site.setLongitude(home.getLongitude());
            site.setElevation(home.getElevation());
            site.setTimeZone(home.getTimeZone());
            site.setAlbedo(home.getAlbedo());
        }
        return site;
    }
}
