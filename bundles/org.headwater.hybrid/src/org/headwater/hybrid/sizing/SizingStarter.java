package org.headwater.hybrid.sizing;

import org.headwater.hybrid.model.hybrid.Choice;
import org.headwater.hybrid.model.hybrid.HybridFactory;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.model.Elements;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Device;
import org.headwater.model.device.FuelGenerator;
import org.headwater.model.device.Source;
import org.headwater.model.meta.Ids;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Starter;
import org.headwater.model.meta.Wiring;
import org.headwater.model.project.Element;
import org.osgi.service.component.annotations.Component;

/** A new sizing varies each source, generator and battery from nothing to twice its size. */
@Component
public final class SizingStarter implements Starter {
    private static final int STEPS = 8;

    @Override
    public void start(Element element) {
        if (element instanceof Sizing sizing && sizing.getSystem() != null) {
            Ids ids = new Ids(Elements.project(sizing));
            for (Device device : sizing.getSystem().getDevices()) {
                double size =
                        Meta.size(device.eClass()).map(device::eGet).orElse(0.0) instanceof Double drawn ? drawn : 0;
                if (size > 0
                        && !Wiring.buses(device).isEmpty()
                        && (device instanceof Source || device instanceof Battery || device instanceof FuelGenerator)) {
                    Choice choice = HybridFactory.eINSTANCE.createChoice();
                    choice.setId(ids.fresh(device.getId() + "-size"));
                    choice.setName(Elements.label(device));
                    choice.setDevice(device);
                    choice.setFrom(0.0);
                    choice.setTo(2 * size);
                    choice.setStep(2 * size / STEPS);
                    sizing.getChoices().add(choice);
                }
            }
        }
    }
}
