package org.headwater.model;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.io.Services;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    @TempDir
    Path folder;

    private List<Problem> problems(String body) throws InputException {
        return Services.get(Validator.class).validate(Models.of(folder, body));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<devices type='device:ProfileLoad' id='x'/> | ERROR | the load is not connected",
                "<devices type='device:FuelGenerator' id='x'/> | WARNING | studies leave it out",
                "<devices type='device:Battery' id='b'/><connections id='x' from='b' to='ac'/> | ERROR | need a converter",
                "<connections id='x' from='dc' to='ac'/> | ERROR | need a converter",
                "<devices type='device:Converter' id='c' kind='dcLink'/><connections id='x' from='c' to='ac'/> | ERROR | no free AC side",
                "<devices type='device:ProfileLoad' id='x'/><connections id='c' from='ac' to='x'/> | WARNING | no source can reach",
                "<devices type='device:Battery' id='x' capacity='-5'/> | ERROR | capacity must be at least 0, not -5",
                "<devices type='device:Battery' id='x' chargeEfficiency='95'/> | ERROR | 95 % is 0.95",
                "<devices type='device:Battery' id='x' capacity='1,5'/> | ERROR | decimal point",
                "<devices type='device:Battery' id='x' capacty='5'/> | ERROR | did you mean \"capacity\"",
                "<devices type='device:Battery' id='x' maximumStateOfCharge='0.05'/> | ERROR | lies above the maximum",
                "<devices type='device:ProfileLoad' id='x' monthlyFactors='1 2'/> | ERROR | must hold 12 numbers",
                "<devices type='device:ProfileLoad' id='x' monthlyFactors='0 0 0 0 0 0 0 0 0 0 0 0'/> | ERROR | zero throughout",
                "<devices type='device:SeriesLoad' id='x'/> | ERROR | it has no series",
                "<devices type='device:SeriesLoad' id='x' series='ac'/> | ERROR | series is needed",
                "<devices type='device:PvArray' id='x'/> | ERROR | needs weather",
                "<devices type='device:WindTurbine' id='x'/> | ERROR | no power curve",
                "<devices type='device:ApplianceLoad' id='a'><appliances id='x' hoursPerDay='5' fromHour='22' untilHour='1'/></devices> | ERROR | longer than the 3 h",
                "<devices type='device:MeasuredSource' id='x' current='dc'/><devices type='device:ProfileLoad' id='l'/><devices type='device:Converter' id='c' kind='rectifier'/><connections id='a' from='x' to='dc'/><connections id='b' from='dc' to='c'/><connections id='d' from='c' to='ac'/><connections id='e' from='ac' to='l'/> | WARNING | can reach no load",
                "<buses id='x'/><buses id='x'/> | ERROR | used twice"
            })
    void eachMistakeIsReportedAtItsElement(String parts, Problem.Severity severity, String cause)
            throws InputException {
        List<Problem> found =
                problems("<systems id='s'><buses id='ac'/><buses id='dc' current='dc'/>\n" + parts + "</systems>");
        assertTrue(
                found.stream()
                        .anyMatch(problem -> problem.severity() == severity
                                && problem.place().equals("line 3, element \"x\"")
                                && problem.message().contains(cause)),
                found::toString);
    }

    @Test
    void aMissingFileIsNamedWithItsLine() throws InputException {
        Problem problem = problems("<data type='site:SeriesFile'\n id='d'\n file='gone.csv'\n/>")
                .get(0);
        assertEquals(4, problem.line());
        assertContains(problem.message(), folder.resolve("gone.csv").toString());
    }

    @Test
    void aStudyOfAMissingBundleOnlyWarns() throws InputException {
        List<Problem> found = problems("<studies type='tidal:Yield' id='y'/>");
        assertEquals(
                List.of(Problem.Severity.WARNING),
                found.stream().map(Problem::severity).toList());
        assertContains(found.get(0).message(), "http://headwater.org/tidal");
    }
}
