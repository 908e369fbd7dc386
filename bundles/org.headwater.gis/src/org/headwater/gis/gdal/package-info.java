/** Formats that are read by having the programs of GDAL convert them. */
@NullMarked
package org.headwater.gis.gdal;

import org.jspecify.annotations.NullMarked;
