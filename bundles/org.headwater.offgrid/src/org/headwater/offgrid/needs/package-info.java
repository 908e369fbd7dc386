/** What a site needs. */
@NullMarked
package org.headwater.offgrid.needs;

import org.jspecify.annotations.NullMarked;
