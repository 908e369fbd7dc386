package org.headwater.phes.riverfed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.headwater.phes.findings.PlantCosts;
import org.headwater.phes.findings.Survey;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.lakes.StraightLakes;
import org.headwater.phes.lakes.StraightWall;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.model.phes.WallStyle;
import org.headwater.phes.terrain.Drainage;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.whole.SiteTables;

/** Finds the best reservoir of each style at a dam site. Not thread-safe. */
final class Designer {
    /** A straight wall is turned up to 60° from square to the river, in steps of 15°. */
    private static final int[] TURNS = {0, 1, -1, 2, -2, 3, -3, 4, -4};

    private static final int CELLS_ALONG_RIVER = 5;
    private static final int MOST_LEVELS_TRACED = 8;
    private static final double ROUNDING_M = 1e-9;
    /** A straight wall may take in slopes that drain to just below the dam, which the site's table leaves out. */
    private static final double STRAIGHT_ALLOWANCE = 1.3;

    private final Survey survey;
    private final SiteTables tables;
    private final Rules rules;
    private final SourceIndex sources;
    private final ExistingLakes existing;
    private final Tracer tracer;

    Designer(Survey survey, Rules rules, SourceIndex sources, ExistingLakes existing) {
        this.survey = survey;
        this.rules = rules;
        this.sources = sources;
        this.existing = existing;
        tables = survey.tables();
        tracer = new Tracer(survey.land(), rules.section());
    }

    Verdict judge(int site, Criteria criteria) {
        double footM = survey.sites().footM(site);
        double topM = footM + criteria.highestWallM();
        if (PlantCosts.energyGwh(generousM3(site, topM), (footM + topM) / 2 - sources.lowestM(), rules.efficiency())
                < criteria.leastGwh()) {
            return Verdict.removed(Verdict.Stage.VOLUME);
        }
        long dam = survey.sites().place(site);
        List<Supply> near = sources.near(dam, criteria.furthestM());
        if (near.isEmpty()) {
            return Verdict.removed(Verdict.Stage.DISTANCE);
        }
        List<Supply> below = near.stream()
                .filter(supply -> supply.source().levelM() < footM && supply.headM(footM, topM) > criteria.leastHeadM())
                .sorted(Comparator.<Supply>comparingDouble(supply -> -supply.headM(footM, topM))
                        .thenComparingDouble(Supply::distanceM))
                .toList();
        if (below.isEmpty()) {
            return Verdict.removed(Verdict.Stage.HEAD);
        }
        DoublePredicate enough = levelM -> levelM > footM
                && PlantCosts.energyGwh(generousM3(site, levelM), below.get(0).headM(footM, levelM), rules.efficiency())
                        >= criteria.leastGwh();
        double allowedM = Math.min(topM, tables.ceilingM(site));
        if (!enough.test(allowedM)) {
            return Verdict.removed(enough.test(topM) ? Verdict.Stage.EXCLUDED : Verdict.Stage.ENERGY);
        }
        return design(new SiteTrial(site, dam, footM, criteria, rules, below), allowedM, enough);
    }

    private Verdict design(SiteTrial trial, double topM, DoublePredicate enough) {
        double leastM3 = trial.criteria().leastGwh() / PlantCosts.energyGwh(1, 1, rules.efficiency());
        if (trial.supplies().stream()
                .allMatch(supply ->
                        supply.source().fillYears(leastM3 / supply.headM(trial.footM(), topM)) > rules.fillYears())) {
            return Verdict.removed(Verdict.Stage.FILL);
        }
        List<Option> options = new ArrayList<>();
        if (rules.style() != WallStyle.STRAIGHT) {
            alongBoundary(trial, topM).ifPresent(options::add);
        }
        if (rules.style() != WallStyle.CATCHMENT_BOUNDARY) {
            Patch extent = tables.extent(trial.site(), topM)
                    .with(tables.layout().around(trial.dam(), rules.longestStraightM()));
            tracer.behindStraight(extent, (window, lakes) -> straight(trial, topM, enough, window, lakes))
                    .ifPresent(options::add);
        }
        if (!options.isEmpty()) {
            return new Verdict(Verdict.Stage.KEPT, options);
        }
        boolean served = Arrays.stream(trial.levelsUpTo(topM))
                .anyMatch(levelM ->
                        trial.best(levelM, volumeM3(trial.site(), levelM)).isPresent());
        return Verdict.removed(
                served
                        ? Verdict.Stage.WALL
                        : volumeM3(trial.site(), topM) * trial.supplies().get(0).headM(trial.footM(), topM) < leastM3
                                ? Verdict.Stage.ENERGY
                                : Verdict.Stage.FILL);
    }

    /** The tables rank the levels, and the traced lake has the last word. */
    private Optional<Option> alongBoundary(SiteTrial trial, double topM) {
        int site = trial.site();
        Map<Double, Double> scores = new TreeMap<>();
        for (double levelM : trial.levelsUpTo(topM)) {
            if (tables.at(site, levelM, row -> tables.wallLengthM(site, row)) <= 1.05 * rules.longestBoundaryM()) {
                scores.put(
                        levelM,
                        trial.score(
                                levelM,
                                volumeM3(site, levelM),
                                () -> tables.at(site, levelM, row -> tables.rockM3(site, row))));
            }
        }
        return scores.entrySet().stream()
                .filter(level -> Double.isFinite(level.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_LEVELS_TRACED)
                .map(level -> tracer.alongBoundary(trial.dam(), level.getKey(), tables.extent(site, level.getKey())))
                .filter(lake -> lake.wallLengthM() <= rules.longestBoundaryM()
                        && lake.wallHeightM() <= trial.criteria().highestWallM() + ROUNDING_M)
                .flatMap(lake -> option(trial, lake, Double.NaN).stream())
                .findFirst();
    }

    private Optional<Option> straight(
            SiteTrial trial, double topM, DoublePredicate enough, Drainage window, StraightLakes straightLakes) {
        int damCell = window.cell(trial.dam());
        double square = riverAngleRad(window, damCell) + Math.PI / 2;
        double bestScore = Double.POSITIVE_INFINITY;
        double bestLevelM = trial.footM();
        double bestAngle = 0;
        for (int turn : TURNS) {
            double angle = square + turn * Math.PI / 12;
            StraightWall wall = new StraightWall(window, damCell, angle, rules.longestStraightM(), topM);
            double[] levels = Arrays.stream(trial.levelsUpTo(topM))
                    .takeWhile(levelM -> wall.lengthM(levelM) <= rules.longestStraightM()
                            && wall.deepestM(levelM) <= trial.criteria().highestWallM())
                    .toArray();
            // A wall that cannot be as high as the best so far will not hold more.
            boolean promising = levels.length > 0
                    && enough.test(levels[levels.length - 1])
                    && (rules.byCost() || levels[levels.length - 1] >= bestLevelM);
            double[] volumes = promising ? straightLakes.volumesM3(wall, levels) : new double[0];
            for (int i = 0; i < volumes.length; i++) {
                double levelM = levels[i];
                double score = trial.score(levelM, volumes[i], () -> wall.rockM3(levelM, rules.section()));
                if (score < bestScore) {
                    bestScore = score;
                    bestLevelM = levelM;
                    bestAngle = angle;
                }
            }
        }
        double angle = bestAngle;
        return Double.isFinite(bestScore)
                ? straightLakes
                        .at(
                                new StraightWall(window, damCell, angle, rules.longestStraightM(), bestLevelM),
                                bestLevelM,
                                rules.section())
                        .flatMap(lake -> option(trial, lake, angle))
                : Optional.empty();
    }

    private Optional<Option> option(SiteTrial trial, Lake lake, double angleRad) {
        return trial.best(lake.levelM(), lake.volumeM3())
                .map(supply -> new Option(
                        trial.site(),
                        trial.dam(),
                        angleRad,
                        trial.footM(),
                        lake.levelM(),
                        lake.areaM2(),
                        lake.volumeM3(),
                        lake.wallHeightM(),
                        lake.walls(),
                        supply,
                        trial.criteria().region(),
                        existing.under(lake),
                        rules));
    }

    private static double riverAngleRad(Drainage drainage, int damCell) {
        int above = damCell;
        int below = damCell;
        for (int i = 0; i < CELLS_ALONG_RIVER; i++) {
            above = drainage.mainUpstream(above) < 0 ? above : drainage.mainUpstream(above);
            below = drainage.downstream(below) < 0 ? below : drainage.downstream(below);
        }
        return Math.atan2(
                (drainage.row(below) - drainage.row(above)) * drainage.heightM(damCell),
                (drainage.column(below) - drainage.column(above)) * drainage.widthM(damCell));
    }

    private double volumeM3(int site, double levelM) {
        return tables.at(site, levelM, row -> tables.volumeM3(site, row));
    }

    private double generousM3(int site, double levelM) {
        return volumeM3(site, levelM) * (rules.style() == WallStyle.CATCHMENT_BOUNDARY ? 1 : STRAIGHT_ALLOWANCE);
    }
}
