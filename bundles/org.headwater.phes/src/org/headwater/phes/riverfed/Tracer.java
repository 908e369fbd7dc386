package org.headwater.phes.riverfed;

import java.util.BitSet;
import org.headwater.phes.lakes.BoundaryLakes;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.lakes.StraightLakes;
import org.headwater.phes.lakes.StraightWall;
import org.headwater.phes.lakes.Walls;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Terrain;

/** Traces an option's lake again, when a map, a sheet or a scheme needs its cells. */
final class Tracer {
    private final Terrain terrain;
    private final BoundaryLakes alongBoundary;
    private final StraightLakes behindStraight;

    Tracer(Drainage drainage, Walls section) {
        terrain = drainage.terrain();
        alongBoundary = new BoundaryLakes(drainage, section);
        behindStraight = new StraightLakes(drainage, new BitSet());
    }

    synchronized Lake lake(Option option) {
        if (!option.isStraight()) {
            return alongBoundary.at(option.damCell(), option.levelM());
        }
        StraightWall wall = new StraightWall(
                terrain,
                option.damCell(),
                option.straightAngleRad(),
                option.rules().longestStraightM(),
                option.levelM());
        return behindStraight
                .at(wall, option.levelM(), option.rules().section())
                .orElseThrow();
    }
}
