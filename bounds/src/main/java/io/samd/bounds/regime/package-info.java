/**
 * Orders of growth: the conditions for order-optimality, derived from the bounds in exact
 * rationals.
 */
@NullMarked
package io.samd.bounds.regime;

import org.jspecify.annotations.NullMarked;
