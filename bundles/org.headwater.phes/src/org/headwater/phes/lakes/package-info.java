/** The lake behind a wall: tables for every site, and the exact shape of any one. */
@NullMarked
package org.headwater.phes.lakes;

import org.jspecify.annotations.NullMarked;
