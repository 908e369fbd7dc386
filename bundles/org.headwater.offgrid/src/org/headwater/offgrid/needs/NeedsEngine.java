package org.headwater.offgrid.needs;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.offgrid.model.offgrid.Needs;
import org.headwater.offgrid.model.offgrid.OffgridPackage;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Component;

/** Adds up what a site runs. */
@Component
public final class NeedsEngine implements Engine {
    @Override
    public EClass studyType() {
        return OffgridPackage.Literals.NEEDS;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        Needs needs = (Needs) study;
        Demand demand = Demand.of(needs);
        result.headline("daily_energy", "Electricity a day", demand.dailyKwh(), "kWh")
                .headline("peak_demand", "Peak demand", demand.peakKw(), "kW")
                .figure("annual_energy", "Electricity a year", 365 * demand.dailyKwh(), "kWh")
                .figure("mean_demand", "Mean demand", demand.dailyKwh() / 24, "kW")
                .figure("surge_demand", "Peak while a motor starts", demand.surgeKw(), "kW");
        if (demand.dailyKwh() > 0) {
            result.headline("load_factor", "Load factor", demand.dailyKwh() / 24 / demand.peakKw(), "fraction");
            appliances(demand, result);
        }
        double[] water = demand.dailyWaterM3();
        result.figure("peak_water", "Water a day at the peak", demand.peakWaterM3(), "m3", demand.peakWaterM3() > 0)
                .figure("annual_water", "Water a year", Months.yearly(water), "m3")
                .figure("peak_water_rate", "Delivery needed in the busiest hour", demand.peakWaterM3() / 6, "m3/h");
        Rows<Integer> monthly =
                Months.rows().number("energy", "Electricity", "kWh", month -> demand.dailyKwh() * Months.days(month));
        demand.water()
                .forEach(
                        (name, daily) -> monthly.number(Keys.of(name) + "_water", name, "m3/d", month -> daily[month]));
        result.table(monthly.table("monthly", "Each month"));
        if (demand.peakWaterM3() > 0) {
            result.chart(Months.chart(
                    "water",
                    "Water a day",
                    "m3",
                    demand.water().entrySet().stream()
                            .filter(part -> Months.yearly(part.getValue()) > 0)
                            .map(part -> Trace.stacked(part.getKey(), "", part.getValue()))
                            .toArray(Trace[]::new)));
        }
        if (needs.getHotWater() > 0) {
            context.warn(
                    "Electric water heating is dear off the grid. Heat water by sun or wood, and use an element only as a dump load.");
        }
        if (needs.getPeople() > 200) {
            context.warn("One water point should serve 200 people at most.");
        }
        if (needs.getIrrigatedArea() > 0) {
            context.note("Irrigation must not be applied faster than the soil takes it in.");
        }
        if (needs.getUses().stream().anyMatch(use -> use.getHoursPerDay() == null)) {
            context.note(
                    "The appliance library dates from 1992. Today's lamps and fridges use much less: enter their own figures.");
        }
    }

    private static void appliances(Demand demand, Result.Builder result) {
        List<Demand.Item> items = demand.items().stream()
                .sorted(Comparator.comparingDouble(Demand.Item::dailyKwh).reversed())
                .toList();
        result.table(new Rows<>(items)
                .text("appliance", "Appliance", Demand.Item::name)
                .number("count", "Count", "", Demand.Item::count)
                .number("power", "Rating", "W", Demand.Item::powerW)
                .number("hours", "Use", "h/d", Demand.Item::hoursPerDay)
                .number("daily_energy", "Energy a day", "kWh", Demand.Item::dailyKwh)
                .number("peak", "In the peak", "kW", Demand.Item::peakKw)
                .table("appliances", "Appliances"));
        List<Demand.Item> largest = items.stream().limit(10).toList();
        result.chart(new Chart.Bars(
                "appliances",
                "The largest users, in a day",
                "kWh",
                "Appliance",
                largest.stream().map(Demand.Item::name).toList(),
                List.of(Trace.stacked(
                        "Energy",
                        "capital",
                        largest.stream().mapToDouble(Demand.Item::dailyKwh).toArray()))));
    }
}
