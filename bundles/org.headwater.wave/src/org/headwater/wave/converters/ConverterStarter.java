package org.headwater.wave.converters;

import org.headwater.model.Curve;
import org.headwater.model.meta.Starter;
import org.headwater.model.project.Element;
import org.headwater.wave.model.wave.WaveConverter;
import org.osgi.service.component.annotations.Component;

/** A new converter is a generic one, so that a sketch runs. */
@Component
public final class ConverterStarter implements Starter {
    @Override
    public void start(Element element) {
        if (element instanceof WaveConverter converter) {
            converter.setName("Generic converter");
            converter.setDescription("Illustrative, and no real device. For one, give its power matrix.");
            converter.setRatedPower(300.0);
            converter.setWidth(20.0);
            converter.setCaptureWidthRatio(Curve.valueOf("4 0.1; 7 0.32; 10 0.2; 14 0.07; 20 0.02"));
        }
    }
}
