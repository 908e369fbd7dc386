/** Discounting and life-cycle cost, in real terms. */
@NullMarked
package org.headwater.finance;

import org.jspecify.annotations.NullMarked;
