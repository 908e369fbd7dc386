/** How a type of device takes part in a simulation. */
@NullMarked
package org.headwater.hybrid;

import org.jspecify.annotations.NullMarked;
