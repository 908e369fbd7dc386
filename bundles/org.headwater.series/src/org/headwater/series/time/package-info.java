/** From time stamps to intervals. */
@NullMarked
package org.headwater.series.time;

import org.jspecify.annotations.NullMarked;
