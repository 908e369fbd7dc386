package org.headwater.wave.converters;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.project.DataFile;
import org.headwater.series.SeriesFiles;
import org.headwater.series.TimeAxis;
import org.headwater.series.align.Unbroken;
import org.headwater.wave.model.wave.WaveGenerator;
import org.headwater.wave.model.wave.WavePackage;
import org.headwater.wave.sea.SeaStates;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Wave converters as a renewable supply. */
@Component
public final class WaveGeneratorBehaviour implements DeviceBehaviour {
    private final SeriesFiles files;

    @Activate
    public WaveGeneratorBehaviour(@Reference SeriesFiles files) {
        this.files = files;
    }

    @Override
    public EClass deviceType() {
        return WavePackage.Literals.WAVE_GENERATOR;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) throws InputException {
        WaveGenerator generator = (WaveGenerator) device;
        SeaStates sea = SeaStates.of(generator.getSea(), Double.NaN, files, inputs.context());
        Response response = Response.of(generator.getConverter(), generator.getConventions(), inputs.context());
        double units = generator.getRatedPower() / response.ratedKw() * (1 - generator.getLosses());
        double[] unitKw = IntStream.range(0, sea.size())
                .mapToDouble(
                        state -> response.powerKw(sea.heightM()[state], sea.periodS()[state], sea.powerKwPerM()[state]))
                .toArray();
        response.checkRating(ofPower -> sea.mean(state -> ofPower.applyAsDouble(unitKw[state])), inputs.context());
        double[] powerKw = Arrays.stream(unitKw).map(each -> units * each).toArray();
        if (generator.getLosses() < 0 && sea.mean(state -> powerKw[state]) > generator.getRatedPower()) {
            inputs.context()
                    .warn(Elements.label(generator) + ": its negative losses lift its capacity factor above 1.");
        }
        Path file = generator.getSea() instanceof DataFile data ? Elements.path(data) : Elements.modelFile(generator);
        Unbroken record = Unbroken.of(
                file,
                "",
                TimeAxis.builder(sea.starts(), sea.ends())
                        .zone(sea.zone(), TimeAxis.ZoneSource.FILE)
                        .build(),
                powerKw);
        double[] stepsKw = record.on(inputs.timeline());
        double ofRecord = Arrays.stream(stepsKw).average().orElse(0) / sea.mean(state -> powerKw[state]);
        if (Math.abs(ofRecord - 1) > 0.03) {
            inputs.context()
                    .note(Elements.label(generator) + ": the waves of the years simulated give "
                            + Math.round(100 * ofRecord) + " % of the whole record's mean output.");
        }
        if (record.filledShare() > 0.02) {
            inputs.context()
                    .warn(Elements.label(generator.getSea()) + ": gaps make up "
                            + Math.round(100 * record.filledShare())
                            + " % of the record, and were filled from the times around them.");
        }
        return new Role.Supply("wave", generator.getRatedPower(), stepsKw);
    }
}
