package org.headwater.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.InputException;
import org.headwater.model.project.DataFile;
import org.headwater.model.site.PowerCurveFile;
import org.headwater.model.site.SitePackage;
import org.headwater.model.site.TableFile;
import org.headwater.series.checks.Doubt;
import org.headwater.study.result.Chart;
import org.headwater.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** What a series, weather or power-curve file was taken to hold. A file that is refused keeps what was found so far. */
final class Reading {
    /**
     * A column, or one series of a long table.
     *
     * @param takenAs empty if it is not used
     */
    record Column(String name, String takenAs, String unit, String mean, String gaps) {}

    /**
     * A refusal or a doubt.
     *
     * @param settings those that would settle it
     */
    record Concern(String text, boolean isRefusal, List<EAttribute> settings) {}

    final List<Column> columns = new ArrayList<>();
    final List<Concern> concerns = new ArrayList<>();
    final List<String> turbines = new ArrayList<>();
    /** What was found and assumed, a paragraph each. */
    final List<String> findings = new ArrayList<>();

    @Nullable
    Chart chart;

    private final DataFile data;

    private Reading(DataFile data) {
        this.data = data;
    }

    /**
     * @param data in a copy of the project, since this runs off the window's thread
     * @param plotted the column to plot; empty for the one that is used
     */
    static Reading of(DataFile data, String plotted) {
        Reading reading = new Reading(data);
        try {
            if (data.getFile() == null) {
                reading.concerns.add(new Concern("Choose a file.", true, reading.settingsIn("\"file\"")));
            } else if (data instanceof PowerCurveFile curves) {
                CurveReading.fill(reading, curves);
            } else {
                new TableReading(reading, (TableFile) data).fill(plotted);
            }
        } catch (InputException e) {
            reading.concerns.add(0, new Concern(Session.describe(e) + ".", true, reading.settingsIn(e.problem())));
        }
        return reading;
    }

    /** What a setting that names a column or a turbine may be set to. */
    List<String> choices(EStructuralFeature setting) {
        return setting == SitePackage.Literals.POWER_CURVE_FILE__TURBINE
                ? turbines
                : columns.stream().map(Column::name).toList();
    }

    void warn(String sentence) {
        concerns.add(new Concern(sentence, false, settingsIn(sentence)));
    }

    void doubt(Doubt doubt) {
        concerns.add(new Concern(
                '"' + doubt.column() + "\" " + doubt.finding(), false, settingsIn('"' + doubt.setting() + '"')));
    }

    /** A name that is also an ordinary word, such as "unit", counts only in quotation marks or after "set". */
    private List<EAttribute> settingsIn(String message) {
        return data.eClass().getEAllAttributes().stream()
                .filter(setting -> {
                    String name = setting.getName();
                    boolean isOneWord = name.equals(name.toLowerCase(Locale.ROOT));
                    return isOneWord
                            ? message.contains('"' + name + '"') || message.contains("set " + name + " ")
                            : message.contains(name);
                })
                .toList();
    }
}
