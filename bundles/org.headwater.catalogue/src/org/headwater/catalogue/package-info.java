/** Ready-made devices: ours, and those that the user adds. */
@NullMarked
package org.headwater.catalogue;

import org.jspecify.annotations.NullMarked;
