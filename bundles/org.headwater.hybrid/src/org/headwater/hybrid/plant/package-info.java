/** A system as every strategy sees it: general parts on numbered nodes, with no device types and no EMF. */
@NullMarked
package org.headwater.hybrid.plant;

import org.jspecify.annotations.NullMarked;
