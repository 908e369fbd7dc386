/** Finding out what a map file is, and writing the layers of a result. */
@NullMarked
package org.headwater.gis;

import org.jspecify.annotations.NullMarked;
