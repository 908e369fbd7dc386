/** Water supply. */
@NullMarked
package org.headwater.offgrid.pumping;

import org.jspecify.annotations.NullMarked;
