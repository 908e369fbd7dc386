/** Turns time stamps into intervals. */
@NullMarked
package org.headwater.series.internal.time;

import org.jspecify.annotations.NullMarked;
