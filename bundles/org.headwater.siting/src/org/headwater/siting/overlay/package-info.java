/** Criteria laid over each other on one grid. */
@NullMarked
package org.headwater.siting.overlay;

import org.jspecify.annotations.NullMarked;
