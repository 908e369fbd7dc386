package org.headwater.hybrid.plant;

import java.util.List;
import org.headwater.hybrid.dispatch.Part;
import org.headwater.hybrid.dispatch.Plant;
import org.headwater.model.project.Element;
import org.headwater.model.system.Bus;
import org.headwater.model.system.EnergySystem;
import org.headwater.study.Timeline;

/**
 * A drawn system as a plant.
 *
 * @param members the element behind each part: a device, or a connection between two buses
 * @param buses in the order that the plant numbers them
 */
public record Assembly(
        EnergySystem system, Plant plant, Period period, List<Element> members, List<Bus> buses, RunInputs inputs) {
    public Element member(Part<?> part) {
        return members.get(part.index());
    }

    public Timeline timeline() {
        return period.timeline();
    }
}
