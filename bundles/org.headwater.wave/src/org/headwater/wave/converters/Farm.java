package org.headwater.wave.converters;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Current;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.system.EnergySystem;
import org.headwater.study.StudyContext;
import org.headwater.wave.model.wave.ConverterSelection;
import org.headwater.wave.model.wave.Sea;
import org.headwater.wave.model.wave.SeaMatrixFile;
import org.headwater.wave.model.wave.WaveConverter;
import org.headwater.wave.model.wave.WaveFactory;
import org.headwater.wave.model.wave.WaveGenerator;

/**
 * Converters of one make in one sea. A figure is NaN where the converter lacks what it needs.
 *
 * @param unitKw the mean output of one unit alone
 */
record Farm(ConverterSelection study, Climate climate, Response response, double unitKw, double waveKwPerM) {
    static Farm of(ConverterSelection study, Climate climate, Response response, StudyContext context) {
        double[] unitKw = new double[climate.heightM().length];
        Arrays.setAll(
                unitKw,
                state -> response.powerKw(
                        climate.heightM()[state], climate.periodS()[state], climate.powerKwPerM()[state]));
        response.checkRating(ofPower -> climate.mean(state -> ofPower.applyAsDouble(unitKw[state])), context);
        Farm farm = new Farm(
                study,
                climate,
                response,
                climate.mean(state -> unitKw[state]),
                climate.mean(state -> climate.powerKwPerM()[state]));
        if (study.getUnits() > 1 && farm.spacingM() > study.getSpacing()) {
            context.warn(Elements.label(response.converter()) + " is " + Decimals.format(farm.spacingM())
                    + " m wide, so its units cannot stand " + Decimals.format(study.getSpacing())
                    + " m apart. Its footprint and cables are those of units that touch; widen the spacing.");
        }
        if (farm.capacityFactor() > 1 && study.getInteraction() > 1) {
            context.warn(farm.name() + ": the interaction factor lifts the capacity factor above 1.");
        }
        return farm;
    }

    String name() {
        return Elements.label(response.converter()) + ", " + Elements.label(climate.sea());
    }

    double ratedKw() {
        return study.getUnits() * response.ratedKw();
    }

    double deliveredShare() {
        return study.getInteraction() * study.getElectricalEfficiency() * study.getAvailability();
    }

    double yearlyKwh() {
        return study.getUnits() * unitKw * 8760 * deliveredShare();
    }

    /** After losses. */
    double capacityFactor() {
        return yearlyKwh() / 8760 / ratedKw();
    }

    double captureWidthM() {
        return unitKw / waveKwPerM;
    }

    double captureWidthRatio() {
        return captureWidthM() / requireNonNullElse(response.converter().getWidth(), Double.NaN);
    }

    double extremeShare(boolean ofPower) {
        return climate.mean(state -> climate.heightM()[state] <= response.topM()
                ? 0
                : ofPower ? climate.powerKwPerM()[state] / waveKwPerM : 1);
    }

    /** Between centres, and never less than a unit's width. */
    private double spacingM() {
        return Math.max(
                study.getSpacing(), requireNonNullElse(response.converter().getWidth(), 0.0));
    }

    double footprintKm2() {
        return study.getUnits() * Math.pow(spacingM() / 1000, 2);
    }

    double capital() {
        double cableM = 1000 * study.getShoreDistance() + (study.getUnits() - 1) * spacingM();
        return ratedKw() * requireNonNullElse(response.converter().getCapitalCost(), Double.NaN)
                + cableM * study.getCablePrice()
                + (study.getMooringPrice() > 0 ? study.getMooringPrice() * study.getUnits() * 9 * climate.depthM() : 0);
    }

    private double yearlyOperation() {
        return ratedKw() * response.converter().getOperatingCost();
    }

    private double annuity(double rate) {
        return new LifeCycle(study.getLife(), rate).annuityFactor();
    }

    double costPerKwh() {
        return yearlyKwh() > 0
                ? (capital() * requireNonNullElse(study.getFixedChargeRate(), 1 / annuity(study.getDiscountRate()))
                                + yearlyOperation())
                        / yearlyKwh()
                : Double.NaN;
    }

    private double yearlyIncome() {
        return yearlyKwh() * requireNonNullElse(study.getEnergyPrice(), Double.NaN) - yearlyOperation();
    }

    double presentValue(double rate) {
        return yearlyIncome() * annuity(rate) - capital();
    }

    double paybackYears() {
        return yearlyIncome() > 0 ? capital() / yearlyIncome() : Double.NaN;
    }

    double rateOfReturn() {
        return presentValue(-0.5) > 0 && presentValue(10) < 0
                ? new BrentSolver(1e-10).solve(500, this::presentValue, -0.5, 10)
                : Double.NaN;
    }

    /** Joins the study's system, or the only one, or a new one. */
    Element addTo(Project project) throws InputException {
        Map<String, Element> elements = Contents.byId(project);
        if (!(elements.get(climate.sea().getId()) instanceof Sea sea) || sea instanceof SeaMatrixFile) {
            throw Elements.fault(
                    climate.sea(), "a generator needs a sea with times, and one that is still in the model");
        }
        Element chosen = study.getSystem() != null
                ? elements.get(study.getSystem().getId())
                : project.getSystems().size() == 1 ? project.getSystems().get(0) : null;
        SystemDraft draft = chosen instanceof EnergySystem system
                ? new SystemDraft(project, system)
                : new SystemDraft(project, "wave-farm", "Wave farm");
        if (chosen == null) {
            draft.system().setSite(sea.getSite());
            draft.simulation();
        }
        WaveGenerator generator = draft.add(WaveFactory.eINSTANCE.createWaveGenerator(), "waves", "Waves");
        generator.setSea(sea);
        generator.setConverter(
                elements.get(response.converter().getId()) instanceof WaveConverter own ? own : copied(draft));
        generator.setConventions(study.getConventions());
        generator.setRatedPower(ratedKw());
        generator.setLosses(SystemDraft.rounded(1 - deliveredShare()));
        generator.setCapitalCost(Double.isFinite(capital()) ? SystemDraft.rounded(capital() / ratedKw()) : 0);
        generator.setOperatingCost(response.converter().getOperatingCost());
        generator.setLifetime((double) study.getLife());
        draft.connect(generator, draft.bus(Current.AC));
        return generator;
    }

    /** A row of the database becomes an element of the model. */
    private WaveConverter copied(SystemDraft draft) {
        String name = Elements.label(response.converter());
        WaveConverter converter = draft.data(EcoreUtil.copy(response.converter()), name, name);
        if (converter.getMatrix() != null) {
            converter.setMatrix(
                    draft.data(EcoreUtil.copy(converter.getMatrix()), name + " matrix", "Power matrix of " + name));
        }
        return converter;
    }
}
