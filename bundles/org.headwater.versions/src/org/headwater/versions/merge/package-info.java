/** The three-way merge of a model, element by element. */
@NullMarked
package org.headwater.versions.merge;

import org.jspecify.annotations.NullMarked;
