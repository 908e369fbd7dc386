/** Published formulas of sun, wind and water, as pure functions. */
@NullMarked
package org.headwater.physics;

import org.jspecify.annotations.NullMarked;
