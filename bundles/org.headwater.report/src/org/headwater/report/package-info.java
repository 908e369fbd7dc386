/** Writes results for people and for programs. */
@NullMarked
package org.headwater.report;

import org.jspecify.annotations.NullMarked;
