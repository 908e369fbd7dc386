/** The statistics of one sea. */
@NullMarked
package org.headwater.wave.assessment;

import org.jspecify.annotations.NullMarked;
