package org.headwater.offgrid.wind;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.Curve;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.Equipment;
import org.headwater.model.device.WindProfile;
import org.headwater.model.device.WindTurbine;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.Drafts;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.guide.WindPower;
import org.headwater.offgrid.model.offgrid.WindDesign;
import org.headwater.study.internal.Months;

/**
 * A turbine sized for the year's demand, with a battery for the days of autonomy.
 *
 * @param curve output as a share of the rating
 */
public record WindSupply(WindClimate climate, Balance balance, Curve curve) {
    public static WindSupply of(WindClimate climate, Balance balance) throws InputException {
        WindDesign design = climate.design();
        Curve maker = design.getPowerCurve();
        if (maker == null
                && (design.getCutInSpeed() >= design.getRatedSpeed()
                        || design.getRatedSpeed() > design.getFurlingSpeed())) {
            throw Elements.fault(design, "its speeds must rise from cut-in through rated to furling");
        }
        double peak = maker == null
                ? 1
                : Math.max(1e-9, Arrays.stream(maker.ys()).max().orElse(0));
        WindSupply supply = new WindSupply(
                climate,
                balance,
                maker == null
                        ? WindPower.straightCurve(
                                design.getCutInSpeed(), design.getRatedSpeed(), design.getFurlingSpeed())
                        : Curve.of(
                                maker.xs(),
                                Arrays.stream(maker.ys())
                                        .map(power -> power / peak)
                                        .toArray()));
        if (!(supply.yearlyKwhPerKw(design.getHubHeight()) >= 1) || maker != null && maker.xs()[0] < 0) {
            throw Elements.fault(
                    design, "the turbine gives next to nothing in this wind; check the speeds and the curve");
        }
        return supply;
    }

    /** After downtime. */
    double yearlyKwhPerKw(double hubHeightM) {
        return WindPower.yearlyKwhPerKw(
                        climate.inSiteAir(curve),
                        climate.at(hubHeightM),
                        climate.design().isAsPublished())
                * (1 - climate.calmShare())
                * (1 - climate.design().getDowntime());
    }

    double neededKw(double dailyKwh) {
        return 365 * dailyKwh / yearlyKwhPerKw(climate.design().getHubHeight());
    }

    public Option option(double dailyKwh) {
        double ratedKw = requireNonNullElse(climate.design().getRatedPower(), neededKw(dailyKwh));
        Purchase turbine = climate.design().getRatedPower() == null
                ? Purchase.resizable(ratedKw, 0, this::turbine)
                : turbine(ratedKw);
        return new Option(
                "Wind",
                balance.around(List.of(turbine), balance.daysKwh(balance.basis().getAutonomy(), dailyKwh)),
                Math.min(1, ratedKw / neededKw(dailyKwh)));
    }

    private Purchase turbine(double ratedKw) {
        return Costing.source(climate.design(), "Wind turbine", ratedKw, 20, draft -> draw(draft, ratedKw));
    }

    private Equipment draw(SystemDraft draft, double ratedKw) {
        WindDesign design = climate.design();
        WindTurbine turbine = draft.add(DeviceFactory.eINSTANCE.createWindTurbine(), "turbine", "Wind turbine");
        turbine.setTurbineRating(SystemDraft.rounded(ratedKw));
        turbine.setPowerCurve(Curve.of(
                curve.xs(),
                Arrays.stream(curve.ys())
                        .map(share -> SystemDraft.rounded(share * ratedKw))
                        .toArray()));
        turbine.setHubHeight(design.getHubHeight());
        turbine.setWindProfile(WindProfile.NONE);
        turbine.setSpeedFactor(SystemDraft.rounded(climate.gain(design.getHubHeight())));
        turbine.setLosses(design.getDowntime());
        if (climate.records().isEmpty()) {
            turbine.setSite(Drafts.synthetic(draft, "Wind", weather -> {
                weather.setWindSpeed(SystemDraft.rounded(Months.each(month -> climate.blowingMPerS())));
                weather.setWindHeight(climate.heightM());
                weather.setWeibullShape(climate.shape());
            }));
        }
        draft.connect(turbine, draft.bus(Current.AC));
        return turbine;
    }
}
