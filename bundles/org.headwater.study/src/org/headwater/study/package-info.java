/** What an engine is, and how a study is run. */
@NullMarked
package org.headwater.study;

import org.jspecify.annotations.NullMarked;
