/** Routing water over a grid of heights. */
@NullMarked
package org.headwater.phes.terrain;

import org.jspecify.annotations.NullMarked;
