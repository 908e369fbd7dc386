/** Converters, their yield in a sea, and their place in a system. */
@NullMarked
package org.headwater.wave.converters;

import org.jspecify.annotations.NullMarked;
