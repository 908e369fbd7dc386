package org.headwater.offgrid;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of Weiss (1992), entered as a user would enter them. */
class WorkedStudiesTest {
    private static final String WINDPUMP = """
<data type='offgrid:DesignBasis' id='basis'/>
<studies type='offgrid:Needs' id='needs' irrigatedArea='10.8'/>
<studies type='offgrid:WindDesign' id='wind' needs='needs' basis='basis' meanSpeed='6' asPublished='true'/>
<studies type='offgrid:WaterSupplyDesign' id='water' needs='needs' basis='basis' wind='wind' restLevel='0' tankHeight='15' pipeLength='0' asPublished='true'/>""";

    @TempDir
    Path folder;

    /** A steady load, and a design that pays for no inverter or cable, as in the guide. */
    private Result design(String type, String settings, String basis, double dailyKwh) throws InputException {
        return Models.run(
                Models.of(
                        folder,
                        "<data type='offgrid:DesignBasis' id='basis' inverterPrice='0' cablePrice='0' " + basis + "/>"
                                + "<sites id='site' latitude='-35'/><studies type='offgrid:Needs' id='needs' site='site'>"
                                + "<uses id='load' hoursPerDay='24' power='" + dailyKwh * 1000 / 24 + "'/></studies>"
                                + "<studies type='offgrid:" + type + "' id='design' needs='needs' basis='basis' "
                                + settings + "/>"),
                "design");
    }

    /** Section 7.11.6 reads 6 m from a nomogram, and multiplies it by 1.2 for the poorer pump. */
    @ParameterizedTest
    @CsvSource({"0.1, 6", "0.07, 7.2"})
    void theWindpump(double efficiency, double diameterM) throws InputException {
        Result result =
                Models.run(Models.set(Models.of(folder, WINDPUMP), "water.windpumpEfficiency=" + efficiency), "water");
        assertEquals(6480, Models.figure(result, "volume_head"), 1e-9);
        assertEquals(diameterM, Models.figure(result, "rotor_diameter"), 0.02 * diameterM);
        assertEquals(100, Models.figure(result, "pipe_bore"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "110"})
    void beyondTheFrictionTableDarcyAndWeisbachTakeOver(String bore) throws InputException {
        Project project = Models.set(Models.of(folder, WINDPUMP), "water.pipeLength=200", "water.pipeBore=" + bore);
        Result published = Models.run(project, "water");
        assertContains(published.notes().toString(), "Darcy and Weisbach");
        assertEquals(
                Models.figure(Models.run(Models.set(project, "water.asPublished=false"), "water"), "friction"),
                Models.figure(published, "friction"));
    }

    /** Table 7.7 has 2 m in 100 m for 100 m³ a day in a bore of 50 mm. The pump lifts a day's water in six hours. */
    @Test
    void withinTheFrictionTableItHolds() throws InputException {
        Project project = Models.set(Models.of(folder, WINDPUMP), "needs.irrigatedArea=0.625", "water.pipeLength=50");
        Result result = Models.run(project, "water");
        assertEquals(50, Models.figure(result, "pipe_bore"));
        assertEquals(1, Models.figure(result, "friction"), 1e-9);
    }

    /** Section 6.16.1, which cuts June's 3.2 kWh/m² on the array to 3. */
    @Test
    void theArrayAndBattery() throws InputException {
        Result result = design(
                "SolarDesign",
                "radiation='6.4 5.4 4.4 3.3 2.5 2.1 2.3 2.9 4 4.9 5.7 6.4' tilt='55' margin='0.0625' price='15000' asPublished='true'",
                "batteryPrice='420' batteryEfficiency='0.8'",
                2);
        assertEquals(3, Models.figure(result, "design_radiation"), 0.05);
        assertEquals(0.02, Models.figure(result, "cost_ratio"), 0.0005);
        assertEquals(0.956, Models.figure(result, "array_power"), 0.01);
        assertEquals(9, Models.figure(result, "battery_capacity"), 0.1);
    }

    /** Sections 9.9.2 and 10.3. The second's overhaul is spread over the years, as 3500 x 0.558 / 11.47. */
    @ParameterizedTest
    @CsvSource({
        "meanSpeed='5' ratedPower='1.5' cutInSpeed='4' ratedSpeed='12' price='8000' fixedPrice='2000' upkeep='200', batteryPrice='500' batteryLife='10', 6, 3060, 2.27",
        "meanSpeed='7' ratedPower='10' price='5450' upkeep='770', autonomy='0' discountRate='0.06', 123.89, 45220, 0.12"
    })
    void theTurbines(String turbine, String basis, double dailyKwh, double yearlyKwh, double costPerKwh)
            throws InputException {
        Result result =
                design("WindDesign", turbine + " hubHeight='10' downtime='0' asPublished='true'", basis, dailyKwh);
        assertEquals(yearlyKwh, Models.figure(result, "wind_energy"), 5);
        assertEquals(costPerKwh, Models.figure(result, "cost_per_kwh"), 0.005);
    }

    /** Sections 8.2, 4.10.1 and 4.13. */
    @Test
    void theStreamAndItsWiring() throws InputException {
        String stream = "headSteps='6' lowestFlows='" + "70 ".repeat(12).strip() + "'";
        Result poorFactor = design("HydroDesign", stream, "lineVoltage='240' powerFactor='0.7'", 2 * 24);
        assertEquals(4.1, Models.figure(poorFactor, "water_power"), 0.05);
        assertEquals(12, Models.figure(poorFactor, "peak_current"), 0.15);
        Result longCable = design("HydroDesign", stream, "lineVoltage='250' powerFactor='1' cableLength='200'", 24);
        assertEquals(2.5, Models.figure(longCable, "cable_size"));
        assertEquals(48, Models.figure(longCable, "cable_loss"), 1e-9);
    }
}
