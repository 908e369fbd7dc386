package org.headwater.hybrid.devices;

import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.device.Appliance;
import org.headwater.model.device.ApplianceLoad;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.osgi.service.component.annotations.Component;

/** The sum of the appliances, each spread evenly over its hours of use. */
@Component
public final class ApplianceLoadBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.APPLIANCE_LOAD;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) {
        ApplianceLoad load = (ApplianceLoad) device;
        return new Role.Demand(ByClock.on(inputs.timeline(), (date, fromHour, untilHour) -> {
            double powerW = 0;
            for (Appliance appliance : load.getAppliances()) {
                double running = runningShare(appliance, fromHour, untilHour)
                        * ByClock.monthly(appliance.getMonthlyFactors(), date);
                powerW += appliance.getCount()
                        * (running * appliance.getPower() + Math.max(0, 1 - running) * appliance.getStandbyPower());
            }
            return powerW / 1000;
        }));
    }

    private static double runningShare(Appliance appliance, double fromHour, double untilHour) {
        double opens = appliance.getFromHour();
        double closes = appliance.getUntilHour() + (appliance.getUntilHour() > opens ? 0 : 24);
        double overlapHours = 0;
        for (int day = 0; day <= 24; day += 24) {
            overlapHours += Math.max(0, Math.min(closes, untilHour + day) - Math.max(opens, fromHour + day));
        }
        double whileOpen = closes > opens ? appliance.getHoursPerDay() / (closes - opens) : 0;
        return overlapHours / (untilHour - fromHour) * whileOpen * appliance.getDaysPerWeek() / 7;
    }
}
