/** Tables and time series from users' files, and the service by which other bundles add formats. */
@NullMarked
package org.headwater.series;

import org.jspecify.annotations.NullMarked;
