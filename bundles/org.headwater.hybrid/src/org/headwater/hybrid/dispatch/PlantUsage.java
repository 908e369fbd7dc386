package org.headwater.hybrid.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;

/** What a whole plant did in a mean year. Every total of a study is taken from here. */
public record PlantUsage(Plant plant, List<Usage> byPart, double servedKwh, double unservedKwh) {
    private static final double ROUNDING = 1e-12;

    public static PlantUsage of(Trajectory trajectory) {
        Plant plant = trajectory.plant();
        List<Usage> byPart = new ArrayList<>();
        double servedKwh = 0;
        for (Part part : plant.parts()) {
            byPart.add(Usage.of(part, trajectory));
            servedKwh +=
                    part.kind() == Part.Kind.LOAD ? byPart.get(part.index()).takenKwh() : 0;
        }
        return new PlantUsage(
                plant, byPart, servedKwh, StepValues.sum(trajectory.unservedKw()) * plant.stepHours() / plant.years());
    }

    public Usage of(Part part) {
        return byPart.get(part.index());
    }

    public double sum(Part.Kind kind, ToDoubleFunction<Usage> measure) {
        double sum = 0;
        for (Part part : plant.parts()) {
            sum += part.kind() == kind ? measure.applyAsDouble(of(part)) : 0;
        }
        return sum;
    }

    public double unservedShare() {
        return unservedKwh > 0 ? unservedKwh / (servedKwh + unservedKwh) : 0;
    }

    /** Of the energy served and sold, the share that no generator made and no grid supplied. */
    public double renewableShare() {
        double deliveredKwh = servedKwh;
        double otherKwh = 0;
        for (Part part : plant.parts()) {
            Part.Kind kind = part.kind();
            deliveredKwh += kind == Part.Kind.GRID ? of(part).takenKwh() : 0;
            otherKwh += kind == Part.Kind.GRID || kind == Part.Kind.FUEL ? of(part).givenKwh() : 0;
        }
        double share = deliveredKwh > 0 ? 1 - otherKwh / deliveredKwh : 0;
        return share > ROUNDING ? share : 0;
    }

    public double litres() {
        double litres = 0;
        for (Part part : plant.parts()) {
            litres += of(part).litres(part.rates());
        }
        return litres;
    }

    public double emissionsKg() {
        double emissionsKg = 0;
        for (Part part : plant.parts()) {
            emissionsKg += of(part).emissionsKg(part.rates());
        }
        return emissionsKg;
    }

    /** Nothing unless the user has put a price on it. */
    public double shortageCost() {
        return plant.requirements().shortagePrice().orElse(0) * unservedKwh;
    }

    /** What dispatch can change, and optimal dispatch makes least: energy, fuel, upkeep by the hour, wear and shortage. */
    public double runningCost() {
        double cost = shortageCost();
        for (Part part : plant.parts()) {
            Usage usage = of(part);
            cost += usage.energyCost(part.rates()) + usage.upkeep(part.rates()) + usage.wearCost(part.rates());
        }
        return cost;
    }
}
