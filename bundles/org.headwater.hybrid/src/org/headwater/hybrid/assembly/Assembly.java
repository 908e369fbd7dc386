package org.headwater.hybrid.assembly;

import java.util.List;
import org.headwater.hybrid.account.Prices;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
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
        EnergySystem system, Plant plant, Control control, List<Element> members, List<Bus> buses, RunInputs inputs) {
    public Element member(Part part) {
        return members.get(part.index());
    }

    public Timeline timeline() {
        return plant.timeline();
    }

    /** By part, as the devices now stand. */
    public List<Prices> prices() {
        return members.stream().map(Prices::of).toList();
    }
}
