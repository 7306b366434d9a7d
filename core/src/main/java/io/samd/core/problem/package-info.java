/** Objectives ψ = f + h with their stochastic oracles, optima and constants. */
@NullMarked
package io.samd.core.problem;

import org.jspecify.annotations.NullMarked;
