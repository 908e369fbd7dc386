package org.headwater.phes.lakes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Lens;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Ints;
import org.headwater.terrain.steps.Walls;

/** Floods the filled ground behind a straight wall, level by level, until the water finds a way out. Not thread-safe. */
public final class StraightLakes {
    private static final int FURTHEST_START = 8;

    private final Drainage drainage;

    private final int[] steps;
    private final Shores shores;
    private final Marks seen;
    private final Marks wall;
    private final Ints touched = new Ints();
    private final Ints flooded = new Ints();
    private final List<Ints> waiting = new ArrayList<>();
    /** For each cell of the wall, the highest ground between it and the dam: below that level it is not built. */
    private final Map<Integer, Double> builtAboveM = new HashMap<>();

    StraightLakes(Drainage drainage, Shores shores) {
        this.drainage = drainage;
        this.shores = shores;
        steps = drainage.steps();
        seen = new Marks(drainage.ground().length);
        wall = new Marks(drainage.ground().length);
    }

    /** The volume at each of some evenly rising levels, as far as the lake holds and floods no excluded land. */
    public double[] volumesM3(StraightWall line, double[] levelsM) {
        start(line, levelsM);
        double[] volumesM3 = new double[levelsM.length];
        double areaM2 = 0;
        double moment = 0;
        int held = 0;
        for (int counted = 0; held < levelsM.length && touched.size() > 0 && holds(line, levelsM, held); held++) {
            for (; counted < flooded.size(); counted++) {
                double cellM2 = drainage.areaM2(flooded.get(counted));
                areaM2 += cellM2;
                moment += cellM2 * drainage.filled()[flooded.get(counted)];
            }
            volumesM3[held] = areaM2 * levelsM[held] - moment;
        }
        seen.clear(touched.toArray());
        line.arms().forEach(arm -> wall.clear(arm.cells()));
        return Arrays.copyOf(volumesM3, held);
    }

    /** Empty if it does not hold. */
    public Optional<Lake> at(StraightWall line, double levelM, Walls section) {
        if (volumesM3(line, new double[] {levelM}).length == 0 || flooded.size() == 0) {
            return Optional.empty();
        }
        int[] cells = flooded.toArray();
        List<int[]> shore = shores.rings(cells).stream().map(shores::corners).toList();
        return Optional.of(Lake.of(drainage, line.damCell(), levelM, cells, shore, List.of(line.at(levelM, section))));
    }

    private void start(StraightWall line, double[] levelsM) {
        touched.clear();
        flooded.clear();
        builtAboveM.clear();
        waiting.forEach(Ints::clear);
        while (waiting.size() < levelsM.length) {
            waiting.add(new Ints());
        }
        for (StraightWall.Arm arm : line.arms()) {
            for (int i = 0; i < arm.cells().length; i++) {
                wall.set(arm.cells()[i]);
                builtAboveM.put(arm.cells()[i], arm.highestM()[i]);
            }
        }
        int cell = line.damCell();
        for (int tries = 0; cell >= 0 && wall.has(cell); tries++) {
            cell = tries < FURTHEST_START ? drainage.mainUpstream(cell) : -1;
        }
        if (cell >= 0) {
            visit(cell, levelsM, 0);
        }
    }

    private boolean holds(StraightWall line, double[] levelsM, int stage) {
        Ints open = waiting.get(stage);
        byte[] flow = drainage.flow();
        float footM = drainage.filled()[line.damCell()];
        while (open.size() > 0) {
            int cell = open.pop();
            if (wall.has(cell)) {
                if (builtAboveM.getOrDefault(cell, 0.0) >= levelsM[stage]) {
                    return false;
                }
                continue;
            }
            if (flow[cell] == Flow.BEYOND) {
                throw new Lens.TooSmall();
            }
            if (flow[cell] >= Flow.OUTLET || drainage.filled()[cell] < footM || drainage.isExcluded(cell)) {
                return false;
            }
            flooded.add(cell);
            // Downstream last, so that it is taken first and a leak is found without flooding the next valley.
            for (int turn = 1; turn <= Flow.DIRECTIONS; turn++) {
                int other = cell + steps[flow[cell] + turn & 7];
                if (!seen.has(other)) {
                    visit(other, levelsM, stage);
                }
            }
        }
        return true;
    }

    private void visit(int cell, double[] levelsM, int stage) {
        seen.set(cell);
        touched.add(cell);
        int wet = stage;
        while (wet < levelsM.length && levelsM[wet] <= drainage.filled()[cell]) {
            wet++;
        }
        if (wet < levelsM.length) {
            waiting.get(wet).add(cell);
        }
    }
}
