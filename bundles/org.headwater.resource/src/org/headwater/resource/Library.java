package org.headwater.resource;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Data;
import org.headwater.model.site.MonthlySeries;
import org.headwater.model.site.MonthlyWeather;
import org.headwater.model.site.Series;
import org.headwater.model.site.SeriesFile;
import org.headwater.model.site.Site;
import org.headwater.model.site.TableFile;
import org.headwater.model.site.Weather;
import org.headwater.resource.synthetic.Hours;
import org.headwater.resource.synthetic.SyntheticSeries;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.SeriesFiles;
import org.headwater.series.align.Unbroken;
import org.headwater.series.checks.SeriesColumn;
import org.headwater.series.summary.Summary;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.headwater.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** The data of one run, each read once, with what was found in it noted. */
final class Library {
    private final SeriesFiles files;
    private final StudyContext context;
    private final Map<List<Object>, Climate> climates = new HashMap<>();

    Library(SeriesFiles files, StudyContext context) {
        this.files = files;
        this.context = context;
    }

    /** Without a site's zone, and without notes: for finding that zone. */
    DataSet peek(TableFile table) throws InputException {
        return DataFiles.read(files, table, null);
    }

    DataSet read(TableFile table, @Nullable ZoneId siteZone) throws InputException {
        context.resolve(table);
        DataSet data = DataFiles.read(files, table, siteZone);
        context.note(Elements.label(table) + ": " + Summary.sentence(data)
                + data.notes().stream().map(note -> " " + note).collect(Collectors.joining()));
        data.warnings().forEach(warning -> context.warn(Elements.label(table) + ": " + warning));
        return data;
    }

    Climate climate(Site site, ZoneId zone) throws InputException {
        Climate climate = climates.get(List.of(site, zone));
        if (climate == null) {
            Weather weather = site.getWeather();
            DataSet data;
            if (weather instanceof MonthlyWeather monthly) {
                noteSynthetic(monthly, monthly.getSeed());
                data = SyntheticWeather.of(monthly, Places.stated(site), zone);
            } else if (weather instanceof TableFile file) {
                data = read(file, zone);
            } else {
                throw Elements.fault(site, "its weather is of a kind that cannot be read");
            }
            climate = new Climate(weather, data, context);
            climates.put(List.of(site, zone), climate);
        }
        return climate;
    }

    /**
     * A series as a data set and one of its columns.
     *
     * @param year of the study, from 0, for a synthetic series
     */
    Source source(Series series, Unit wanted, ZoneId zone, int year) throws InputException {
        if (series instanceof SeriesFile file) {
            DataSet data = read(file, zone);
            DataColumn column = Columns.select(data, file.getColumn(), wanted);
            if (file.getUnit() != null
                    && Units.parse(column.unit())
                            .filter(stated -> !Optional.of(stated).equals(Units.parse(file.getUnit())))
                            .isPresent()) {
                context.warn(Elements.label(file) + ": the file says " + column.unit() + ", but the model's "
                        + file.getUnit() + " was used.");
            }
            return new Source(data, column, Objects.requireNonNullElse(file.getUnit(), column.unit()));
        }
        if (!(series instanceof MonthlySeries monthly)) {
            throw Elements.fault(series, "it is a kind of series that cannot be read");
        }
        noteSynthetic(monthly, monthly.getSeed());
        Unit unit = Units.parse(monthly.getUnit())
                .filter(known -> !known.isAmount())
                .orElseThrow(() -> Elements.fault(
                        monthly,
                        "\"" + monthly.getUnit()
                                + "\" is not the unit of a mean; use a rate such as kW, kWh/d or m3/s"));
        DataColumn column = DataColumn.builder(
                        monthly.getId(),
                        SyntheticSeries.of(monthly, zone, unit.dimension().name(), year))
                .build();
        return new Source(
                DataSet.builder(Elements.modelFile(monthly), "Synthetic")
                        .time(Hours.axis(zone))
                        .column(column)
                        .build(),
                column,
                monthly.getUnit());
    }

    /** @param unit empty if neither file nor model states one */
    record Source(DataSet data, DataColumn column, String unit) {
        /** Scaled, and in the unit wanted, which is also assumed, with a warning, if none is stated. */
        double[] converted(Series series, String wanted, StudyContext context) throws InputException {
            String currency = Elements.project(series).getCurrency();
            Units.currency(unit)
                    .filter(stated -> currency.matches("[A-Z]{3}") && !stated.equals(currency))
                    .ifPresent(stated -> context.warn(Elements.label(series) + " is in " + stated
                            + " and the project in " + currency + ". No rate was applied; its scale can hold one."));
            if (!(series instanceof SeriesFile file)) {
                return Columns.convert(
                        data,
                        column,
                        unit,
                        Meanings.of("", wanted),
                        Units.parse(wanted).orElseThrow());
            }
            SeriesColumn checked = SeriesColumn.of(data, column, file, wanted, currency);
            checked.doubts().forEach(doubt -> context.warn(Elements.label(series) + ": " + doubt.sentence()));
            return checked.values();
        }

        /** @param clock by which gaps are filled */
        Unbroken unbroken(double[] rowValues, ZoneId clock) throws InputException {
            return Unbroken.of(data.file(), "column \"" + column.name() + "\"", Columns.axis(data), rowValues, clock);
        }
    }

    private void noteSynthetic(Data data, int seed) {
        context.note(Elements.label(data) + ": a synthetic year from monthly means, seed " + seed + ".");
    }
}
