/** Terrain on a map, and dams tried by hand. */
@NullMarked
package org.headwater.phes.survey;

import org.jspecify.annotations.NullMarked;
