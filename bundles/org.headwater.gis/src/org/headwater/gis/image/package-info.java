/** Published maps as rasters. */
@NullMarked
package org.headwater.gis.image;

import org.jspecify.annotations.NullMarked;
