/** The sun, wind, water and demand of a model's sites, and what its sources make of them. */
@NullMarked
package org.headwater.resource;

import org.jspecify.annotations.NullMarked;
