package org.headwater.wave.converters;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Times;
import org.headwater.model.project.Project;
import org.headwater.resource.Registers;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.wave.model.wave.ConverterDatabase;
import org.headwater.wave.model.wave.ConverterSelection;
import org.headwater.wave.model.wave.Deployment;
import org.headwater.wave.model.wave.PowerMatrixFile;
import org.headwater.wave.model.wave.WaveConverter;
import org.headwater.wave.model.wave.WaveFactory;
import org.headwater.wave.model.wave.WavePackage;
import org.jspecify.annotations.Nullable;

/** Which converters suit which sites, and what the database holds. */
record Screening(ConverterSelection study, List<WaveConverter> converters) {
    static Screening of(ConverterSelection study, StudyContext context) throws InputException {
        List<WaveConverter> converters = new ArrayList<>(study.getConverters());
        ConverterDatabase database = study.getDatabase();
        if (database != null) {
            // In a copy of the model, so that their files are found and their faults name it.
            Project copy = ModelFiles.copy(Elements.project(study));
            List<WaveConverter> rows = Registers.read(
                    database,
                    WavePackage.Literals.WAVE_CONVERTER,
                    WaveConverter.class,
                    Map.of("device", "name", "country", "countries", "trl", "trlMax", "powermatrix", "matrix"),
                    path -> {
                        PowerMatrixFile file = WaveFactory.eINSTANCE.createPowerMatrixFile();
                        file.setId(database.getId());
                        file.setName(path);
                        file.setFile(Elements.relativePath(
                                Elements.modelFile(study).toAbsolutePath().resolveSibling(""),
                                Elements.path(database).resolveSibling(path.replace('\\', '/'))));
                        copy.getData().add(file);
                        return file;
                    },
                    context);
            rows.stream().filter(row -> row.getName() == null).forEach(row -> row.setName(row.getDeveloper()));
            copy.getData().addAll(rows);
            converters.addAll(rows);
        }
        if (converters.isEmpty()) {
            throw Elements.fault(study, "it has no converters; choose some, or a database");
        }
        return new Screening(study, converters);
    }

    private static @Nullable Integer level(WaveConverter converter) {
        return converter.getTrlMax() != null ? converter.getTrlMax() : converter.getTrlMin();
    }

    boolean isMature(WaveConverter converter) {
        Integer level = level(converter);
        return converter.isActive()
                && (level == null
                        ? Response.isKnown(converter) || study.getLowestTrl() == 1
                        : level >= study.getLowestTrl());
    }

    /** Empty if it suits. */
    String refusal(WaveConverter converter, Climate climate) {
        if (!isMature(converter)) {
            return converter.isActive() ? "not mature" : "inactive";
        }
        double depthM = climate.depthM();
        Deployment place = study.getDeployment() != Deployment.AUTO
                ? study.getDeployment()
                : depthM < 10 ? Deployment.SHORELINE : depthM < 30 ? Deployment.NEARSHORE : Deployment.OFFSHORE;
        if (converter.getDeployment() != null
                && !converter.getDeployment().toLowerCase(Locale.ROOT).contains(place.getName())) {
            return "not " + place.getName();
        }
        if (depthM < requireNonNullElse(converter.getMinimumDepth(), 0.0)) {
            return "too shallow";
        }
        return Double.isFinite(depthM) && depthM > requireNonNullElse(converter.getMaximumDepth(), depthM)
                ? "too deep"
                : "";
    }

    private static String stage(WaveConverter converter) {
        Integer level = level(converter);
        return level == null ? "" : "Stage " + "011233456".charAt(level - 1);
    }

    private boolean isDue(WaveConverter converter) {
        return study.getReviewDate() != null
                && (converter.getChecked() == null
                        || Times.dateTime(converter.getChecked())
                                .plusYears(1)
                                .isBefore(Times.dateTime(study.getReviewDate())));
    }

    void report(List<Climate> climates, Result.Builder result) {
        result.figure("converters", "Converters", converters.size(), "")
                .figure(
                        "mature_converters",
                        "Mature enough",
                        converters.stream().filter(this::isMature).count(),
                        "");
        List<WaveConverter> suited = converters.stream()
                .filter(converter -> climates.stream()
                        .anyMatch(climate -> refusal(converter, climate).isEmpty()))
                .toList();
        result.figure("suited_converters", "Suited to a site", suited.size(), "", converters.size() > 1);
        Rows<WaveConverter> rows = new Rows<>(Stream.concat(suited.stream(), converters.stream())
                        .distinct()
                        .toList())
                .text("converter", "Converter", Elements::label)
                .text("developer", "Developer", converter -> Objects.toString(converter.getDeveloper(), ""))
                .text("stage", "Stage", Screening::stage)
                .number("tpl", "TPL", "", converter -> converter.getTpl() == null ? Double.NaN : converter.getTpl())
                .text("power_data", "Power data", converter -> Response.isKnown(converter) ? "yes" : "to request");
        for (Climate climate : climates) {
            rows.text(
                    "site" + (climates.indexOf(climate) + 1),
                    Elements.label(climate.sea()),
                    converter -> refusal(converter, climate).isEmpty() ? "suits" : refusal(converter, climate));
        }
        if (study.getReviewDate() != null) {
            rows.text("review", "Review", converter -> isDue(converter) ? "due" : "");
        }
        result.table(rows.table("screening", "Screening"));
        if (converters.size() > 1) {
            statistics(suited, result);
        }
    }

    /** A converter in two classes, or from two countries, counts a half in each. */
    private void statistics(List<WaveConverter> suited, Result.Builder result) {
        Map<String, Function<WaveConverter, @Nullable String>> categories = new LinkedHashMap<>();
        categories.put("Principle", WaveConverter::getPrinciple);
        categories.put("Alignment", WaveConverter::getAlignment);
        categories.put("Power take-off", WaveConverter::getPowerTakeOff);
        categories.put("Deployment", WaveConverter::getDeployment);
        categories.put("Maturity", Screening::stage);
        categories.put("Country", WaveConverter::getCountries);
        record Count(String category, String name, double all, double suited) {}
        List<Count> counts = new ArrayList<>();
        categories.forEach((category, classes) -> {
            Map<String, Double> passed = count(suited, classes);
            count(converters, classes).entrySet().stream()
                    .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                    .forEach(each -> counts.add(new Count(
                            category, each.getKey(), each.getValue(), passed.getOrDefault(each.getKey(), 0.0))));
        });
        result.table(new Rows<>(counts)
                .text("category", "Category", Count::category)
                .text("class", "Class", Count::name)
                .number("count", "Converters", "", Count::all)
                .number("share", "Share", "fraction", count -> count.all() / converters.size())
                .number("suited", "Suited", "", Count::suited)
                .table("classes", "The converters by class"));
        result.figure(
                "developers_of_several",
                "Developers with more than one converter",
                count(converters, WaveConverter::getDeveloper).entrySet().stream()
                        .filter(each -> each.getValue() > 1 && !each.getKey().equals("undisclosed"))
                        .count(),
                "");
    }

    private static Map<String, Double> count(
            List<WaveConverter> converters, Function<WaveConverter, @Nullable String> classes) {
        Map<String, Double> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (WaveConverter converter : converters) {
            String[] names =
                    Objects.toString(classes.apply(converter), "").strip().split("\\s*;\\s*");
            Arrays.stream(names)
                    .forEach(name ->
                            counts.merge(name.isEmpty() ? "undisclosed" : name, 1.0 / names.length, Double::sum));
        }
        return counts;
    }
}
