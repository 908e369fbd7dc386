/** Grids and their files. */
@NullMarked
package org.headwater.gis.raster;

import org.jspecify.annotations.NullMarked;
