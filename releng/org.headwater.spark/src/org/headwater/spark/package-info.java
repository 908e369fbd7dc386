/** Runs the tasks of terrain tiles on Apache Spark. */
@NullMarked
package org.headwater.spark;

import org.jspecify.annotations.NullMarked;
