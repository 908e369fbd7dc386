package org.headwater.terrain.tasks;

import org.headwater.terrain.store.Bag;

/** A bag that has been made or given. */
public interface Item {
    Bag bag();

    /** In a store; empty for one in memory. */
    default String name() {
        return "";
    }
}
