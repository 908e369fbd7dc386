package org.headwater.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.OffsetDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolarTest {
    /** The worked example of Reda and Andreas, Solar Position Algorithm, NREL/TP-560-34302. */
    @Test
    void theSunStandsWhereTheReferenceAlgorithmPutsIt() {
        Sun sun = Sun.at(OffsetDateTime.parse("2003-10-17T12:30:30-07:00").toEpochSecond(), 39.742476, -105.1786);
        assertEquals(50.11162, Math.toDegrees(sun.zenithRad()), 0.02);
        assertEquals(194.34024, Math.toDegrees(sun.azimuthRad()), 0.02);
        assertEquals(
                25.18700,
                Math.toDegrees(Math.acos(new Plane(Math.toRadians(30), Math.toRadians(170), 0, DiffuseModel.PEREZ)
                        .light(new Sky(sun, 1, 0), 0)
                        .cosIncidence())),
                0.02);
    }

    @ParameterizedTest
    @EnumSource(DiffuseModel.class)
    void aLevelPlaneReceivesTheGlobalIrradiance(DiffuseModel model) {
        Sky sky = new Sky(new Sun(Math.toRadians(60), 2, 1367), 700, 120);
        assertEquals(470, new Plane(0, 0, 0, model).light(sky, 0.3).total(), 1e-9);
    }

    @Test
    void anUprightPlaneSeesHalfOfAnEvenSkyAndHalfOfTheGround() {
        Plane.Light light = new Plane(Math.PI / 2, 0, 0, DiffuseModel.ISOTROPIC)
                .light(new Sky(new Sun(1, Math.PI, 1367), 0, 200), 0.2);
        assertEquals(100, light.sky(), 1e-9);
        assertEquals(20, light.ground(), 1e-9);
    }

    @Test
    void closeRowsCatchNoMoreBeamThanFallsOnTheirGround() {
        Sky low = new Sky(new Sun(Math.toRadians(80), Math.PI, 1367), 500, 0);
        assertEquals(
                low.beamOnGround() / 0.6,
                new Plane(Math.toRadians(40), Math.PI, 0.6, DiffuseModel.ISOTROPIC)
                        .light(low, 0)
                        .beam(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 150, 400, 640})
    void splittingGlobalIrradianceKeepsIt(double global) {
        assertEquals(
                global,
                Sky.of(new Sun(Math.toRadians(55), 0, 1367), global, Double.NaN, Double.NaN)
                        .global(),
                1e-9);
    }

    @Test
    void theInverterIsNominalAtFullLoadAndClipsAboveIt() {
        assertEquals(1, Photovoltaics.alternatingCurrent(1 / 0.96, 1, 0.96), 1e-9);
        assertEquals(1, Photovoltaics.alternatingCurrent(1.3, 1, 0.96));
    }
}
