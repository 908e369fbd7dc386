package org.headwater.phes.findings;

import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.Numbers;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.GridConnection;
import org.headwater.model.meta.DollarDefaults;
import org.headwater.model.system.Dispatch;

/** A market for a new scheme to trade on, until the user gives it real prices. */
final class IllustrativeMarket {
    /** For the scheme's simulation, so that its report says so too. */
    static final String READING = "The market's prices are illustrative until you replace them. The scheme pays its way"
            + " where its revenue exceeds its cost a year, and the net present cost is then negative.";

    /** By hour from midnight: a cheap night, a morning peak, a dip at midday and a dear evening. */
    private static final double[] USD_PER_KWH = {
        0.04, 0.03, 0.03, 0.03, 0.03, 0.04, 0.07, 0.11, 0.11, 0.08, 0.06, 0.05,
        0.05, 0.05, 0.05, 0.06, 0.10, 0.16, 0.20, 0.18, 0.13, 0.09, 0.06, 0.05
    };

    private IllustrativeMarket() {}

    /** Joins it to the system's bus, and has the system trade on it. Returns what the system's description says of it. */
    static String addTo(SystemDraft draft) {
        GridConnection market = draft.add(DeviceFactory.eINSTANCE.createGridConnection(), "market", "Market");
        market.setImportPriceProfile(Numbers.of(USD_PER_KWH));
        market.setExportPriceProfile(Numbers.of(USD_PER_KWH));
        String currency = draft.project().getCurrency();
        String caution = "illustrative, and the same every day."
                + (DollarDefaults.isOtherCurrency(currency)
                        ? " They are in US dollars, and were not converted to " + currency + "."
                        : "");
        market.setDescription("The prices are " + caution
                + " Edit both price profiles, or add a series file of prices and choose it as both the import and the"
                + " export price series. The scheme's own trade does not move them.");
        draft.connect(market, draft.bus(Current.AC));
        draft.system().setDispatch(Dispatch.OPTIMAL);
        return "It trades under optimal dispatch on a market whose prices are " + caution
                + " For real ones, choose a price file as the market's import and export price series.";
    }
}
