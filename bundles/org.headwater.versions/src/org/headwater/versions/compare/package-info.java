/** What differs between two versions of a model, and what that does to its figures. */
@NullMarked
package org.headwater.versions.compare;

import org.jspecify.annotations.NullMarked;
