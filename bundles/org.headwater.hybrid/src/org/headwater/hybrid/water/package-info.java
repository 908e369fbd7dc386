/** Pumped-hydro schemes in operation. */
@NullMarked
package org.headwater.hybrid.water;

import org.jspecify.annotations.NullMarked;
