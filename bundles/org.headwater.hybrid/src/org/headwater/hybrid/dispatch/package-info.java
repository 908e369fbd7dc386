/** Steps a system through time. It knows roles and arrays, and nothing of the model. */
@NullMarked
package org.headwater.hybrid.dispatch;

import org.jspecify.annotations.NullMarked;
