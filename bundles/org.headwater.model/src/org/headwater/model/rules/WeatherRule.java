package org.headwater.model.rules;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.device.Device;
import org.headwater.model.device.PvArray;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.meta.Meta;
import org.headwater.model.site.MonthlyWeather;
import org.headwater.model.site.Site;
import org.headwater.model.site.SitePackage;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** PV arrays and wind turbines stand at a site whose weather has what they need. */
@Component
public final class WeatherRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof PvArray || object instanceof WindTurbine)) {
            return;
        }
        Site site = Elements.site((Device) object).orElse(null);
        if (site == null || site.getWeather() == null) {
            String cause = site == null
                    ? "it needs weather, but stands at no site"
                    : "it needs weather, but its site \"" + site.getId() + "\" has none";
            problems.error(
                    object,
                    null,
                    cause,
                    (site == null
                                    ? "Give the system a site, and the site"
                                    : "Give the site \"" + Elements.label(site) + "\"")
                            + " a weather file or monthly weather.");
        } else if (site.getWeather() instanceof MonthlyWeather weather) {
            checkMonthly(object, site, weather, problems);
        }
    }

    private static void checkMonthly(EObject source, Site site, MonthlyWeather weather, Problems problems) {
        boolean solar = source instanceof PvArray;
        EAttribute needed = solar
                ? SitePackage.Literals.MONTHLY_WEATHER__IRRADIATION
                : SitePackage.Literals.MONTHLY_WEATHER__WIND_SPEED;
        if (weather.eGet(needed) == null) {
            problems.error(
                    source,
                    null,
                    "the weather \"" + weather.getId() + "\" has no " + Meta.noun(needed),
                    "Give its twelve monthly means.");
        }
        if (solar && (site.getLatitude() == null || site.getLongitude() == null)) {
            problems.error(
                    source,
                    null,
                    "monthly sunshine needs the latitude and longitude of the site \"" + site.getId() + "\"",
                    "Give both.");
        }
    }
}
