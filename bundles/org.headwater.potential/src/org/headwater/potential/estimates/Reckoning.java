package org.headwater.potential.estimates;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headwater.model.Elements;
import org.headwater.potential.model.potential.CitedEstimate;
import org.headwater.potential.model.potential.Estimate;
import org.headwater.potential.model.potential.Supply;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Sheets;
import org.jspecify.annotations.Nullable;

/** What an estimate comes to, with its workings. */
public final class Reckoning {
    private static final double PRACTICAL_HYDRO = 0.2;

    private final Estimate estimate;
    private final Supply resource;
    private final double boundW;
    private final List<Figure> figures = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private double usualShare;
    private double roofShare;
    private double fieldShare;
    private @Nullable Field field;

    Reckoning(Estimate estimate, Supply resource, double boundW) {
        this.estimate = estimate;
        this.resource = resource;
        this.boundW = boundW;
        usualShare = resource == Supply.HYDRO && !(estimate instanceof CitedEstimate) ? PRACTICAL_HYDRO : 1;
    }

    Reckoning figure(String key, String label, double value, String unit) {
        figures.add(new Figure(key, label, value, unit));
        return this;
    }

    Reckoning perPerson(String key, String label, double powerW) {
        return figure(key, label, perPerson(powerW), "kWh/d/p");
    }

    Reckoning chart(Chart chart) {
        charts.add(chart);
        return this;
    }

    Reckoning usually(double share) {
        usualShare = share;
        return this;
    }

    Reckoning taking(double ofRoofs, double ofFields) {
        roofShare = ofRoofs;
        fieldShare = ofFields;
        return this;
    }

    Reckoning on(@Nullable Field cells) {
        field = cells;
        return this;
    }

    public double perPerson(double powerW) {
        return Formulas.perPerson(powerW, estimate.getRegion().getPopulation());
    }

    public Estimate estimate() {
        return estimate;
    }

    public Supply resource() {
        return resource;
    }

    public double boundW() {
        return boundW;
    }

    public double practicalShare() {
        return requireNonNullElse(estimate.getPracticalShare(), usualShare);
    }

    public double practicalW() {
        return boundW * practicalShare();
    }

    public double roofShare() {
        return roofShare;
    }

    public double fieldShare() {
        return fieldShare;
    }

    public Optional<Field> field() {
        return Optional.ofNullable(field);
    }

    public Sheets.Sheet sheet() {
        List<Figure> all = new ArrayList<>(List.of(
                new Figure("bound", "Physical bound", perPerson(boundW), "kWh/d/p"),
                new Figure("practical", "In practice", perPerson(practicalW()), "kWh/d/p")));
        Double present = estimate.getPresent();
        if (present != null && boundW > 0) {
            all.add(new Figure("share_in_use", "Share of the bound in use", present / perPerson(boundW), "fraction"));
            all.add(new Figure(
                    "practical_over_present", "In practice, over today's", perPerson(practicalW()) / present, ""));
        }
        all.addAll(figures);
        return new Sheets.Sheet(Elements.label(estimate), all, charts);
    }
}
