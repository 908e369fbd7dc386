/** Runs steps over many tiles: in memory, on threads, or on a cluster. */
@NullMarked
package org.headwater.terrain.tasks;

import org.jspecify.annotations.NullMarked;
