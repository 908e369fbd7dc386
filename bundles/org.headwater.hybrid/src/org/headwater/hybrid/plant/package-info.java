/** From a drawn system to a plant on a timeline. */
@NullMarked
package org.headwater.hybrid.plant;

import org.jspecify.annotations.NullMarked;
