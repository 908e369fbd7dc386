/** Model files, their values and what the metamodel says about them. */
@NullMarked
package org.headwater.model;

import org.jspecify.annotations.NullMarked;
