/** What a result holds. Reports and views show any result through these types alone. */
@NullMarked
package org.headwater.study.result;

import org.jspecify.annotations.NullMarked;
