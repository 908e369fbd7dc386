/** Starts Equinox and one application in it, from the plain class path. */
@NullMarked
package org.headwater.launcher;

import org.jspecify.annotations.NullMarked;
