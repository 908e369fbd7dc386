package org.headwater.hybrid.dispatch;

import org.headwater.hybrid.Role;

/**
 * A role in its place.
 *
 * @param index its position in the plant's parts
 * @param far the second bus of a link; the same as {@code near} for any other role
 */
public record Part<R extends Role>(int index, R role, Terminal near, Terminal far) {
    /** Where a part meets a bus. */
    public record Terminal(int bus, boolean ac) {}

    public int bus() {
        return near.bus();
    }

    <T extends Role> Part<T> as(Class<T> roleType) {
        return new Part<>(index, roleType.cast(role), near, far);
    }
}
