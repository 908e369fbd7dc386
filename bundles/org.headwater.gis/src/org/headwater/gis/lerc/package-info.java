/** Decodes Esri's Limited Error Raster Compression, in which LINZ publishes its elevation tiles. */
@NullMarked
package org.headwater.gis.lerc;

import org.jspecify.annotations.NullMarked;
