package org.headwater.hybrid.devices;

import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.InputException;
import org.headwater.model.Numbers;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.GridConnection;
import org.headwater.model.site.Series;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A grid connection with its limits and prices. */
@Component
public final class GridConnectionBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.GRID_CONNECTION;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) throws InputException {
        GridConnection grid = (GridConnection) device;
        return new Role.Grid(
                Objects.requireNonNullElse(grid.getImportLimit(), Double.POSITIVE_INFINITY),
                Objects.requireNonNullElse(grid.getExportLimit(), Double.POSITIVE_INFINITY),
                prices(grid.getImportPriceSeries(), grid.getImportPriceProfile(), grid.getImportPrice(), inputs),
                prices(grid.getExportPriceSeries(), grid.getExportPriceProfile(), grid.getExportPrice(), inputs),
                grid.getEmissionFactor(),
                grid.getConnectionCost(),
                grid.getStandingCharge());
    }

    private static double[] prices(@Nullable Series series, @Nullable Numbers profile, double flat, DeviceInputs inputs)
            throws InputException {
        return series != null
                ? inputs.values(series, "/kWh")
                : ByClock.on(
                        inputs.timeline(),
                        (date, fromHour, untilHour) -> profile == null ? flat : profile.get((int) fromHour));
    }
}
