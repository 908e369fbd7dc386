/** Power curves of wind turbines. */
@NullMarked
package org.headwater.series.curves;

import org.jspecify.annotations.NullMarked;
