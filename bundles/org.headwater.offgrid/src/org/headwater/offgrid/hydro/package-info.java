/** Micro-hydro. */
@NullMarked
package org.headwater.offgrid.hydro;

import org.jspecify.annotations.NullMarked;
