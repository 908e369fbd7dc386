/** Tests data against physics, whatever file they came from. */
@NullMarked
package org.headwater.series.checks;

import org.jspecify.annotations.NullMarked;
