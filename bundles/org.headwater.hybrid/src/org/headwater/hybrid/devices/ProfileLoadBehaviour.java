package org.headwater.hybrid.devices;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.Numbers;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.ProfileLoad;
import org.osgi.service.component.annotations.Component;

/** A daily profile, scaled so that a whole year has the given mean daily energy. */
@Component
public final class ProfileLoadBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.PROFILE_LOAD;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) {
        ProfileLoad load = (ProfileLoad) device;
        LocalDate first = inputs.timeline().time(0).toLocalDate();
        double meanDay = first.datesUntil(first.plusYears(1))
                .mapToDouble(
                        date -> Arrays.stream(profile(load, date).toArray()).sum()
                                * ByClock.monthly(load.getMonthlyFactors(), date))
                .average()
                .orElse(1);
        double scale = load.getDailyEnergy() / meanDay;
        return new Role.Demand(ByClock.on(
                inputs.timeline(),
                (date, fromHour, untilHour) -> scale
                        * profile(load, date).get((int) fromHour)
                        * ByClock.monthly(load.getMonthlyFactors(), date)));
    }

    private static Numbers profile(ProfileLoad load, LocalDate date) {
        boolean weekend = date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
        return weekend && load.getWeekendProfile() != null ? load.getWeekendProfile() : load.getWeekdayProfile();
    }
}
