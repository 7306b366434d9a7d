/** Choosing the algorithm, b, r and γ, and finding how far a study can be pushed. */
@NullMarked
package io.samd.bounds.plan;

import org.jspecify.annotations.NullMarked;
