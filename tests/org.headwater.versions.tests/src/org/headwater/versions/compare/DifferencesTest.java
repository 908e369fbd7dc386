package org.headwater.versions.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
    private static final String SYSTEM = """
  <systems id='s'><buses id='bus'/><devices type='device:Battery' id='battery' capacity='5000'/>
  <devices type='device:ProfileLoad' id='town'/><devices type='tidal:Turbine' id='tide' rotor='12'/>
  <connections id='c' from='bus' to='battery'/></systems><positions element='battery' x='1' y='2'/>""";

    private static List<String> after(String old, String now) throws InputException {
        return Differences.between(Models.of(Path.of("."), SYSTEM), Models.of(Path.of("."), SYSTEM.replace(old, now)))
                .stream()
                .map(Difference::sentence)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "5000 | 9000 | battery: capacity 5000 → 9000 kWh",
                "rotor='12' | rotor='14' | tide: rotor 12 → 14",
                "x='1' | x='90' | layout: 1 element moved",
                "'battery' | 'store' | store: id battery → store",
                "id='town' | id='town' name='Oban' | town: name none → Oban",
                "<connections id='c' from='bus' to='battery'/> | <!-- gone --> | c: removed connection from bus to battery",
                "</systems> | <devices type='device:PvArray' id='pv' ratedPower='8'/></systems> | pv: added PV array (rated power 8 kW) to s",
                "id='town' | id='town' weekdayProfile='3 3 3 3 3 4 7 10 9 7 6 6 6 6 6 7 9 13 15.25000001 14.0001 12 9 6 4' | town: weekday profile … 13 15 14 12 … → … 13 15.25000001 14.0001 12 …"
            })
    void eachChangeIsOneSentence(String old, String now, String sentence) throws InputException {
        assertEquals(List.of(sentence), after(old, now));
    }

    @Test
    void spellingAndStatedDefaultsAreNoChange() throws InputException {
        assertEquals(List.of(), after("capacity='5000'", "cycleLife='4000' capacity='5.0e3'"));
    }
}
