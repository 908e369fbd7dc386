/** The work on one tile, as pure functions. It needs only the JDK, so that a cluster can run it. */
@NullMarked
package org.headwater.terrain.steps;

import org.jspecify.annotations.NullMarked;
