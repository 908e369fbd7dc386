/** Each way to reckon a resource. */
@NullMarked
package org.headwater.potential.estimates;

import org.jspecify.annotations.NullMarked;
