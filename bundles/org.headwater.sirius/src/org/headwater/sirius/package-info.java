/** Gives Eclipse Sirius the viewpoint in {@code description}. */
@NullMarked
package org.headwater.sirius;

import org.jspecify.annotations.NullMarked;
