/** A plant as a linear or integer programme, written once for dispatch, look-ahead and sizing. */
@NullMarked
package org.headwater.hybrid.programme;

import org.jspecify.annotations.NullMarked;
