/** Formulas, their evaluation, the order-optimal conditions, regimes and the planner. */
@NullMarked
package io.samd.bounds;

import org.jspecify.annotations.NullMarked;
