/** Wind sites and turbines. */
@NullMarked
package org.headwater.offgrid.wind;

import org.jspecify.annotations.NullMarked;
