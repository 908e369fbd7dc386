/** What each device did in a year, and what it costs. */
@NullMarked
package org.headwater.hybrid.account;

import org.jspecify.annotations.NullMarked;
