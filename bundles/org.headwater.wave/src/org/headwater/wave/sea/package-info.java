/** Sea states from files and from monthly means. */
@NullMarked
package org.headwater.wave.sea;

import org.jspecify.annotations.NullMarked;
