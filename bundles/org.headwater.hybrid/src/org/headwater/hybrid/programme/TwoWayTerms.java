package org.headwater.hybrid.programme;

import java.util.Arrays;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;

/** The variables of a part that can pass power either way, by step. Forward is what {@link Trajectory#powerKw} counts as positive. */
record TwoWayTerms<P extends Part>(P part, int[] forward, int[] back) {
    static TwoWayTerms<Market> of(Sheet sheet, Market market) {
        TwoWayTerms<Market> terms = new TwoWayTerms<>(market, new int[sheet.steps], new int[sheet.steps]);
        double tieBreak = sheet.problem.scale().tieBreakPerKwh();
        for (int step = 0; step < sheet.steps; step++) {
            terms.forward[step] = sheet.flow(
                    market,
                    market.node(),
                    step,
                    market.importLimitKw(),
                    market.importPricePerKwh()[step] + tieBreak,
                    1);
            terms.back[step] = sheet.flow(
                    market, market.node(), step, market.exportLimitKw(), -market.exportPricePerKwh()[step], -1);
        }
        return terms;
    }

    static TwoWayTerms<Converter> of(Sheet sheet, Converter converter) {
        TwoWayTerms<Converter> terms = new TwoWayTerms<>(converter, new int[sheet.steps], new int[sheet.steps]);
        double tieBreak = sheet.problem.scale().tieBreakPerKwh();
        for (int step = 0; step < sheet.steps; step++) {
            terms.forward[step] =
                    sheet.flow(converter, converter.farNode(), step, converter.limitKw(true, step), tieBreak, 1);
            terms.back[step] =
                    sheet.flow(converter, converter.node(), step, converter.limitKw(false, step), tieBreak, 1);
            sheet.programme.add(
                    sheet.balance(converter.node(), step), terms.forward[step], -1 / converter.efficiency());
            sheet.programme.add(
                    sheet.balance(converter.farNode(), step), terms.back[step], -1 / converter.efficiency());
            for (Converter.Port port : converter.ports()) {
                sheet.programme.add(sheet.balance(port.node(), step), terms.forward[step], port.kwPerKw());
            }
        }
        return terms;
    }

    void read(double[] values, Trajectory trajectory) {
        Arrays.setAll(trajectory.powerKw(part), step -> values[forward[step]] - values[back[step]]);
    }
}
