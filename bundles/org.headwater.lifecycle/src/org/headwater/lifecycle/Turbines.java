package org.headwater.lifecycle;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.headwater.lifecycle.model.lifecycle.EmbodiedFactors;
import org.headwater.lifecycle.model.lifecycle.WindFarm;
import org.headwater.model.Elements;

/** One farm, with the sizes that its energy and carbon follow from. */
record Turbines(WindFarm farm, EmbodiedFactors factors, double yearlyGj, String basis) {
    static final double PUBLISHED_LIFE_YEARS = 20;

    /** What the sensitivity chart moves. */
    enum Input {
        WIND_SPEED,
        ROTOR_DIAMETER,
        TOWER_HEIGHT,
        LIFE,
        SEA_DISTANCE,
        LAND_DISTANCE,
        ACCESS_ROAD,
        SPACING
    }

    Balance balance() {
        return balance(Input.LIFE, 1);
    }

    /** With one input multiplied. Output follows the cube of the wind and the square of the diameter. */
    Balance balance(Input moved, double factor) {
        ToDoubleFunction<Input> by = input -> input == moved ? factor : 1;
        double heightM = farm.getTowerHeight() * by.applyAsDouble(Input.TOWER_HEIGHT);
        double diameterM = farm.getRotorDiameter() * by.applyAsDouble(Input.ROTOR_DIAMETER);
        double spacingM = farm.getSpacing() * by.applyAsDouble(Input.SPACING);
        double lifeYears = farm.getLife() * by.applyAsDouble(Input.LIFE);
        double steelT = new PolynomialFunction(factors.getSteelMass().toArray()).value(heightM);
        double fibreglassT = factors.getFibreglassMultiplier()
                * factors.getFibreglassMass()
                * Math.pow(diameterM, factors.getFibreglassExponent());
        Stream<Investment> parts = Stream.of(
                new Investment("Roads", factors.getRoadEnergy(), factors.getRoadCarbon())
                        .times(farm.getAccessRoad() * by.applyAsDouble(Input.ACCESS_ROAD) / farm.getTurbines()
                                + spacingM),
                new Investment("Cable", factors.getCableEnergy(), factors.getCableCarbon())
                        .times(factors.getCableLength() * spacingM),
                new Investment("Earthworks", factors.getEarthworksEnergy(), factors.getEarthworksCarbon()),
                new Investment("Structural steel", factors.getSteelEnergy(), factors.getSteelCarbon()).times(steelT),
                new Investment("Fibreglass", factors.getFibreglassEnergy(), factors.getFibreglassCarbon())
                        .times(fibreglassT),
                new Investment("Concrete", factors.getConcreteEnergy(), factors.getConcreteCarbon())
                        .times(factors.getConcreteMass() * heightM * diameterM),
                new Investment("Reinforcing steel", factors.getReinforcingEnergy(), factors.getReinforcingCarbon())
                        .times(factors.getReinforcingMass() * heightM * diameterM),
                new Investment("Gearbox", factors.getGearboxEnergy(), factors.getGearboxCarbon()),
                new Investment("Generator", factors.getGeneratorEnergy(), factors.getGeneratorCarbon()),
                transport(
                                farm.getSeaDistance() * by.applyAsDouble(Input.SEA_DISTANCE),
                                farm.getLandDistance() * by.applyAsDouble(Input.LAND_DISTANCE))
                        .times(steelT + fibreglassT),
                new Investment("Operation", factors.getOperationEnergy(), factors.getOperationCarbon())
                        .times(lifeYears / PUBLISHED_LIFE_YEARS));
        return new Balance(
                Elements.label(farm),
                yearlyGj
                        * lifeYears
                        * Math.pow(by.applyAsDouble(Input.WIND_SPEED), 3)
                        * Math.pow(by.applyAsDouble(Input.ROTOR_DIAMETER), 2),
                lifeYears,
                parts.map(part -> part.times(farm.getTurbines())).toList());
    }

    /** Of a tonne. */
    private Investment transport(double seaKm, double landKm) {
        return new Investment(
                "Transport",
                (seaKm * factors.getSeaEnergy() + landKm * factors.getLandEnergy()) / 1000,
                seaKm * factors.getSeaCarbon() + landKm * factors.getLandCarbon());
    }
}
