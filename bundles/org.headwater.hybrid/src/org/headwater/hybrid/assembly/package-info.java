/** Reads a drawn system into a plant, with the strategies that may run it. */
@NullMarked
package org.headwater.hybrid.assembly;

import org.jspecify.annotations.NullMarked;
