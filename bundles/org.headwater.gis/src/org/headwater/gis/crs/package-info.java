/** Coordinate reference systems: read from codes, text and GeoTIFF keys, and projected by Proj4J. */
@NullMarked
package org.headwater.gis.crs;

import org.jspecify.annotations.NullMarked;
