package org.headwater.offgrid.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.headwater.model.InputException;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Performance;
import org.headwater.offgrid.costing.Purchase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search, on unserved shares whose cheapest sizes have a closed form. */
class ResizingTest {
    private static Purchase part(String name, double size, double least, double yearlyPrice) {
        return Purchase.resizable(size, least, other -> new Purchase(name, other, "", other * yearlyPrice, 1, 0, null));
    }

    private static Performance leaving(double unservedShare) {
        return new Performance(unservedShare, 1);
    }

    /** The least of a + 2b + 4c with abc = 1000 has three equal terms of 20. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "100, 3, 2", "2, 50, 400"})
    void findsTheCheapestSizesFromAnyStart(double a, double b, double c) throws InputException {
        Option start = new Option("", List.of(part("a", a, 0, 1), part("b", b, 0, 2), part("c", c, 0, 4)), 1);
        Option found = new Resizing(
                        start,
                        0,
                        0.01,
                        option -> leaving(10 / (option.size("a") * option.size("b") * option.size("c"))))
                .cheapest()
                .orElseThrow();
        assertTrue(found.unservedShare() <= 0.01);
        assertEquals(60, found.annualised(0), 0.01 * 60);
    }

    @Test
    void aPartThatDoesNothingStaysAtItsLeastSize() throws InputException {
        Option start = new Option("", List.of(part("source", 1, 0, 1), part("store", 8, 5, 1)), 1);
        Option found = new Resizing(start, 0, 0, option -> leaving(Math.max(0, 1 - option.size("source") / 10)))
                .cheapest()
                .orElseThrow();
        assertEquals(0, found.unservedShare());
        assertTrue(found.size("store") >= 5);
        assertEquals(15, found.annualised(0), 0.01 * 15);
    }

    @Test
    void aLimitOutOfReachGivesNothing() throws InputException {
        Option start = new Option("", List.of(part("store", 1, 0, 1)), 1);
        assertTrue(new Resizing(start, 0, 0.01, option -> leaving(0.4 + 0.1 / option.size("store")))
                .cheapest()
                .isEmpty());
    }
}
