package org.headwater.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.site.TableFile;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.headwater.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** Reads a table with one thing to a row into elements, by matching its headings to their attributes. */
public final class Registers {
    private static final int MOST_TITLE_ROWS = 30;

    private Registers() {}

    /**
     * @param otherNames for a heading in lower-case letters and digits, the attribute that it stands for
     * @param referred makes the target of a reference from a cell's text; null if none may be given
     */
    public static <T extends Element> List<T> read(
            TableFile table,
            EClass type,
            Class<T> javaType,
            Map<String, String> otherNames,
            @Nullable Function<String, EObject> referred,
            StudyContext context)
            throws InputException {
        SourceFile file = Cells.open(context.resolve(table), DataFiles.options(table, null));
        Function<String, Optional<EStructuralFeature>> feature =
                heading -> feature(type, otherNames.getOrDefault(HeadingText.key(heading), HeadingText.key(heading)))
                        .filter(each -> referred != null || each instanceof EAttribute);
        int header = header(file, type, feature);
        List<String> headings = file.cells(header);
        List<Optional<EStructuralFeature>> features =
                headings.stream().map(feature).toList();
        String unread = IntStream.range(0, headings.size())
                .filter(column ->
                        features.get(column).isEmpty() && !headings.get(column).isEmpty())
                .mapToObj(headings::get)
                .collect(Collectors.joining(", "));
        if (!unread.isEmpty()) {
            context.warn(
                    Elements.label(table) + ": these columns match no attribute, and were left out: " + unread + ".");
        }
        headings.forEach(heading ->
                feature.apply(heading).ifPresent(each -> checkPriceUnit(table, heading, type, each, context)));
        List<T> elements = new ArrayList<>();
        for (int row = header + 1; row < file.rowCount(); row++) {
            String lead = file.cell(row, 0);
            if (file.cells(row).size() > headings.size()) {
                throw new InputException(
                        file.path(),
                        file.place(row),
                        "it has more cells than there are headings; text or a number with a comma in it needs quotes");
            }
            if (lead.startsWith("#")
                    || lead.matches("(?i)(totals?|sum):?")
                    || file.cells(row).equals(headings)
                    || file.cells(row).size() == 1) {
                context.note(Elements.label(table) + ": " + file.place(row) + " was left out.");
                continue;
            }
            T element = javaType.cast(EcoreUtil.create(type));
            element.setId(table.getId() + "-" + (elements.size() + 1));
            for (int column = 0; column < file.cells(row).size(); column++) {
                if (features.get(column).isPresent() && !Cells.isMissing(file.cell(row, column))) {
                    EStructuralFeature target = features.get(column).get();
                    element.eSet(
                            target,
                            referred != null && target instanceof EReference
                                    ? referred.apply(file.cell(row, column))
                                    : value(file, row, column, target, HeadingText.unit(headings.get(column))));
                }
            }
            requireFilled(file, row, type, features);
            elements.add(element);
        }
        return elements;
    }

    /** No rate of exchange is known, so a price is taken as it stands. */
    private static void checkPriceUnit(
            TableFile table, String heading, EClass type, EStructuralFeature feature, StudyContext context) {
        if (!Meta.get(feature, "unit").contains("{currency}")) {
            return;
        }
        String currency = Elements.project(table).getCurrency();
        String wanted = Meta.unit(type, feature, currency);
        String stated = spelledOut(HeadingText.unit(heading), currency);
        if (!stated.isEmpty() && !(spelledOut(wanted, currency) + "/").startsWith(stated + "/")) {
            context.warn(Elements.label(table) + ": the column \"" + heading + "\" was read as " + wanted
                    + ", and was not converted.");
        }
    }

    /** "NZ$ per kW per year" gives "NZD/KW/YR". A bare $ may be anybody's. */
    private static String spelledOut(String unit, String currency) {
        return unit.toUpperCase(Locale.ROOT)
                .replace("€", "EUR")
                .replace("£", "GBP")
                .replaceFirst("^([A-Z]{2})\\$", "$1D")
                .replace("$", currency.toUpperCase(Locale.ROOT))
                .replace(" PER ", "/")
                .replace(" ", "")
                .replaceFirst("/(A|Y|YEAR|ANNUM)$", "/YR");
    }

    private static Optional<EStructuralFeature> feature(EClass type, String name) {
        return type.getEAllStructuralFeatures().stream()
                .filter(each -> !each.isMany()
                        && each != ProjectPackage.Literals.ELEMENT__ID
                        && each.getName().equalsIgnoreCase(name))
                .findFirst();
    }

    private static int header(SourceFile file, EClass type, Function<String, Optional<EStructuralFeature>> feature)
            throws InputException {
        return IntStream.range(0, Math.min(MOST_TITLE_ROWS, file.rowCount()))
                .filter(row -> file.cells(row).stream()
                                .map(feature)
                                .filter(Optional::isPresent)
                                .count()
                        >= 2)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file.path(),
                        "",
                        "it has no row of headings that name attributes of a " + Meta.noun(type) + ", such as "
                                + type.getEAttributes().stream()
                                        .limit(4)
                                        .map(EAttribute::getName)
                                        .collect(Collectors.joining(", "))));
    }

    /** A default would stand in silently. */
    private static void requireFilled(
            SourceFile file, int row, EClass type, List<Optional<EStructuralFeature>> features) throws InputException {
        for (EAttribute attribute : type.getEAttributes()) {
            if (attribute.isRequired() && Cells.isMissing(file.cell(row, features.indexOf(Optional.of(attribute))))) {
                throw new InputException(file.path(), file.place(row), "it gives no " + attribute.getName());
            }
        }
    }

    private static @Nullable Object value(SourceFile file, int row, int column, EStructuralFeature feature, String unit)
            throws InputException {
        String type = feature.getEType().getName();
        String text = file.cell(row, column);
        try {
            if (type.startsWith("EDouble") || type.startsWith("EInt")) {
                text = Decimals.format(
                        Decimals.rounded(file.number(row, column) * factor(unit, Meta.get(feature, "unit")), 15));
            } else if (type.equals("EBoolean")) {
                text = text.toLowerCase(Locale.ROOT)
                        .replaceAll("^(yes|y|1)$", "true")
                        .replaceAll("^(no|n|0)$", "false");
            }
            Object value = Values.parse(feature, text, Map.of());
            Limits.fault(feature, value).ifPresent(fault -> {
                throw new IllegalArgumentException(fault);
            });
            return value;
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    file.path(),
                    file.place(row) + ", column " + (column + 1),
                    feature.getName() + ": " + e.getMessage(),
                    e);
        }
    }

    private static double factor(String stated, String wanted) {
        if (stated.isEmpty() || stated.equalsIgnoreCase(wanted) || wanted.isEmpty() || wanted.contains("{")) {
            return 1;
        }
        // An energy in a register is that of a year.
        Unit from = Units.parse(stated.replaceFirst("(?i)(?<=Wh) ?(/|per )(a|y|yr|year|annum)$", ""))
                .orElse(null);
        Unit to = Units.parse(wanted).orElse(null);
        if (from == null || to == null || from.dimension() != to.dimension()) {
            throw new IllegalArgumentException(
                    "the heading gives " + stated + ", which cannot be turned into " + wanted);
        }
        return from.factor() / to.factor();
    }
}
