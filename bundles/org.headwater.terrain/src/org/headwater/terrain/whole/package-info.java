/** Joins the tiles of a terrain: what crosses their edges is settled here, between two steps. */
@NullMarked
package org.headwater.terrain.whole;

import org.jspecify.annotations.NullMarked;
