package org.headwater.study;

/** Follows a running study, and can cancel it. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = (task, shareDone) -> {};

    /** @param shareDone from 0 to 1 */
    void report(String task, double shareDone);

    default boolean isCancelled() {
        return false;
    }
}
