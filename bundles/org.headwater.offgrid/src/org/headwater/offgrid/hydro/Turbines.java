package org.headwater.offgrid.hydro;

import java.util.List;
import java.util.stream.Stream;
import org.headwater.offgrid.guide.Electrics;
import org.headwater.offgrid.guide.Streams;
import org.headwater.offgrid.model.offgrid.HydroDesign;
import org.headwater.offgrid.model.offgrid.SmallTurbine;
import org.headwater.offgrid.needs.Literals;
import org.headwater.physics.Water;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;

/** The type, size and drive of a small water turbine. */
final class Turbines {
    /** A V-belt of 95 % and a generator of 90 %. */
    static final double DRIVE_AND_GENERATOR = 0.855;
    /** Within the 18 to 25 that suit one jet, and low enough for a wheel of ten jet diameters. */
    private static final double JET_SPECIFIC_SPEED = 20;

    private static final double BELT_EFFICIENCY = 0.95;

    private Turbines() {}

    static boolean suits(SmallTurbine turbine, double headM, double flowM3PerS) {
        return switch (turbine) {
            case PELTON -> headM >= 16 && headM <= 500;
            case TURGO -> headM >= 15 && headM <= 300;
            case CROSSFLOW -> headM < 16 && flowM3PerS <= 0.2;
            case KAPLAN -> headM < 16 && flowM3PerS > 0.2;
            case FRANCIS -> headM >= 6 && headM <= 100 && Water.powerKw(flowM3PerS, headM) > 20;
            default -> headM >= 5 && headM <= 150;
        };
    }

    static SmallTurbine choose(double headM, double flowM3PerS) {
        return Stream.of(SmallTurbine.PELTON, SmallTurbine.CROSSFLOW, SmallTurbine.KAPLAN)
                .filter(turbine -> suits(turbine, headM, flowM3PerS))
                .findFirst()
                .orElse(SmallTurbine.PELTON);
    }

    static void describe(HydroDesign design, HydroSupply.Plant plant, StudyContext context, Result.Builder result) {
        List<SmallTurbine> types = SmallTurbine.VALUES.subList(1, SmallTurbine.VALUES.size());
        result.table(new Rows<>(types)
                .text("turbine", "Turbine", Literals::label)
                .text(
                        "suits",
                        "Suits the site",
                        type -> suits(type, plant.netHeadM(), plant.flowM3PerS()) ? "yes" : "no")
                .text("chosen", "Chosen", type -> type == plant.turbine() ? "yes" : "")
                .table("turbines", "Turbines"));
        if (!suits(plant.turbine(), plant.netHeadM(), plant.flowM3PerS())) {
            context.warn("This head and flow lie outside the usual range of the turbine: "
                    + Literals.label(plant.turbine()) + ".");
        }
        double shaftKw = plant.powerKw() / Math.max(design.getEfficiency(), DRIVE_AND_GENERATOR);
        double rpm = switch (plant.turbine()) {
            case PELTON, TURGO -> wheel(design, plant, shaftKw, result);
            case CROSSFLOW -> crossflow(plant, context, result);
            case REVERSED_PUMP -> reversedPump(design, plant, context, result);
            default -> Double.NaN;
        };
        if (Double.isNaN(rpm)) {
            context.note("The size and speed of a Kaplan or Francis turbine must come from its maker.");
        } else {
            drive(design, shaftKw, rpm, context, result);
        }
    }

    private static double wheel(HydroDesign design, HydroSupply.Plant plant, double shaftKw, Result.Builder result) {
        double headM = plant.netHeadM();
        double jetM = Streams.jetDiameter(
                shaftKw, headM, design.getJets(), shaftKw / Water.powerKw(plant.flowM3PerS(), headM));
        double rpm = Math.min(
                Streams.rpmAt(Streams.wheelSpecificSpeed(JET_SPECIFIC_SPEED, design.getJets()), shaftKw, headM),
                30 * Streams.jetSpeedMPerS(headM) / (Math.PI * 10 * jetM));
        // A Turgo wheel is half as large, and turns twice as fast. Neither need outrun its generator.
        double turning = Math.min(
                plant.turbine() == SmallTurbine.TURGO ? 2 * rpm : rpm,
                Electrics.synchronousRpm(design.getFrequency(), design.getPoles()));
        result.figure("jet_diameter", "Jet diameter", 1000 * jetM, "mm")
                .figure("bucket_width", "Bucket width", 4500 * jetM, "mm")
                .figure(
                        "wheel_diameter",
                        "Wheel diameter",
                        30_000 * Streams.jetSpeedMPerS(headM) / (Math.PI * turning),
                        "mm")
                .figure(
                        "specific_speed",
                        "Specific speed of the wheel",
                        turning / Streams.rpmAt(1, shaftKw, headM),
                        "");
        return turning;
    }

    private static double crossflow(HydroSupply.Plant plant, StudyContext context, Result.Builder result) {
        double widthM = Streams.crossflowWidth(plant.flowM3PerS(), plant.netHeadM());
        result.figure("nozzle_width", "Nozzle width", 1000 * widthM, "mm")
                .figure("wheel_diameter", "Runner diameter", 316, "mm");
        context.note(
                "The runner has an inner radius of 106 mm, and blades of 52 mm radius set 55 mm apart at 30°. Water enters at 16° over an arc of 69°.");
        if (widthM > 0.3) {
            context.warn("The nozzle is wider than the 300 mm that this runner is proven for.");
        }
        return Streams.crossflowRpm(plant.netHeadM());
    }

    private static double reversedPump(
            HydroDesign design, HydroSupply.Plant plant, StudyContext context, Result.Builder result) {
        boolean known = design.getPumpFlow() != null && design.getPumpHead() != null;
        double specificSpeed = known ? Streams.pumpSpecificSpeed(design.getPumpFlow(), design.getPumpHead()) : 20;
        double boreMm = Streams.reversedPumpBoreMm(
                plant.flowM3PerS(), plant.netHeadM(), known ? Streams.pumpBoreFactor(specificSpeed) : 300);
        double rpm =
                Streams.reversedPumpRpm(plant.netHeadM(), Streams.pumpSpeedFactor(specificSpeed), design.getImpeller());
        result.figure("pump_bore", "Discharge bore of the pump", boreMm, "mm")
                .figure("specific_speed", "Specific speed of the pump", specificSpeed, "");
        if (!known) {
            context.note(
                    "Take a pump of that bore with the smallest impeller, and enter its best point to refine the choice.");
        }
        if (specificSpeed > 40) {
            context.warn("The rules for reversed pumps are untested above a specific speed of 40.");
        }
        if (plant.flowM3PerS() / (Math.PI / 4 * Math.pow(boreMm / 1000, 2)) > 8) {
            context.warn("Water would pass the flange at over 8 m/s. Take the next larger bore.");
        }
        if (rpm > 3000) {
            context.warn("The pump would turn at over 3000 rpm. Take the next larger impeller.");
        }
        return rpm;
    }

    private static void drive(
            HydroDesign design, double shaftKw, double rpm, StudyContext context, Result.Builder result) {
        double generatorRpm = Electrics.synchronousRpm(design.getFrequency(), design.getPoles());
        double ratio = generatorRpm / rpm;
        result.figure("turbine_speed", "Turbine speed", rpm, "rpm")
                .figure("turbine_torque", "Turbine torque", Electrics.torqueNm(shaftKw, rpm), "N·m")
                .figure("generator_speed", "Generator speed", generatorRpm, "rpm")
                .figure("drive_ratio", "Drive ratio", ratio, "");
        if (Math.abs(ratio - 1) < 0.03) {
            context.note("The speeds match, so turbine and generator can be coupled directly.");
            return;
        }
        result.figure(
                        "turbine_pulley",
                        "Turbine pulley",
                        Electrics.drivingPulley(design.getGeneratorPulley(), generatorRpm, rpm),
                        "mm")
                .figure(
                        "generator_torque",
                        "Generator torque",
                        Electrics.torqueNm(shaftKw * BELT_EFFICIENCY, generatorRpm),
                        "N·m");
        context.note(
                "Drive by V-belts, which absorb shock. Chains and gears lose less, but a sudden stop can break them.");
        if (Math.max(ratio, 1 / ratio) > 3) {
            context.warn("The drive ratio is over 3 to 1. Use two stages, or a generator with other poles.");
        }
    }
}
