/** The examples, as the starting points of new projects. */
@NullMarked
package org.headwater.templates;

import org.jspecify.annotations.NullMarked;
