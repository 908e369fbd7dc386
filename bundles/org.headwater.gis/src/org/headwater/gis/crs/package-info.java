/** Coordinate reference systems, by Apache SIS. */
@NullMarked
package org.headwater.gis.crs;

import org.jspecify.annotations.NullMarked;
