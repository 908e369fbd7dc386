/** Arrays and their batteries. */
@NullMarked
package org.headwater.offgrid.solar;

import org.jspecify.annotations.NullMarked;
