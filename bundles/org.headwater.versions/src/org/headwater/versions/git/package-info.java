/** A model's history in git, and the files that git needs. */
@NullMarked
package org.headwater.versions.git;

import org.jspecify.annotations.NullMarked;
