/** Points, lines and polygons, and their files. */
@NullMarked
package org.headwater.gis.vector;

import org.jspecify.annotations.NullMarked;
