package org.headwater.hybrid.dispatch;

import java.util.List;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.water.Scheme;

/** A system as the dispatch sees it: parts on numbered buses, and the rules that it runs by. */
public record Plant(int buses, List<Part<?>> parts, List<Scheme> schemes, Control control) {
    public Plant {
        parts = List.copyOf(parts);
    }

    /** The parts that play one role, in order. */
    public <R extends Role> List<Part<R>> parts(Class<R> roleType) {
        return parts.stream()
                .filter(part -> roleType.isInstance(part.role()))
                .map(part -> part.as(roleType))
                .toList();
    }

    /**
     * @param setPoint the state of charge up to which generators charge storage, under cycle charging
     * @param loadReserve the share by which the load may rise with no generator to start
     * @param renewableReserve the share of renewable output that may likewise drop away
     */
    public record Control(boolean cycleCharging, double setPoint, double loadReserve, double renewableReserve) {
        boolean hasReserve() {
            return loadReserve > 0 || renewableReserve > 0;
        }
    }
}
