/** Finds the engine for a study and runs it. */
@NullMarked
package org.headwater.study.internal;

import org.jspecify.annotations.NullMarked;
