/** The commands. */
@NullMarked
package org.headwater.cli;

import org.jspecify.annotations.NullMarked;
