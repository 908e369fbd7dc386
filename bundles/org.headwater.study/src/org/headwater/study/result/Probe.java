package org.headwater.study.result;

import java.util.List;
import java.util.Optional;

/** Lets the user try something out on a map, such as a dam, with one value to vary. Called from one thread at a time. */
public interface Probe {
    /** The tool's name, such as "Try a dam". */
    String label();

    /** The value to vary, as it starts. */
    Figure parameter();

    double largestValue();

    /**
     * It should answer within a frame or two.
     *
     * @param reach how far from x and y it may look for a fitting place, in metres
     */
    Optional<Trial> at(double x, double y, double reach, double value);

    /** @param proposals what can be made of it; their row is 0 */
    record Trial(List<Layer.Shapes> layers, List<Figure> figures, List<Proposal> proposals) {}
}
