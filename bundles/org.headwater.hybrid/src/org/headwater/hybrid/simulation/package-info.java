/** The simulation study and its result. */
@NullMarked
package org.headwater.hybrid.simulation;

import org.jspecify.annotations.NullMarked;
