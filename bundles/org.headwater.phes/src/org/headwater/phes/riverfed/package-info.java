/** The search for reservoirs that a river or lake can fill. */
@NullMarked
package org.headwater.phes.riverfed;

import org.jspecify.annotations.NullMarked;
