package org.headwater.hybrid.account;

import org.headwater.finance.Asset;
import org.headwater.finance.Costs;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Part;
import org.headwater.model.device.Device;

/** One device's year and its cost over the project. */
public record Account(Device device, Part part, Usage usage, Asset asset, Costs presentCost) {}
