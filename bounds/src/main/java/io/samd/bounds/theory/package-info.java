/** The paper's results as printed, and the sharp ones that replace them: one class a result. */
@NullMarked
package io.samd.bounds.theory;

import org.jspecify.annotations.NullMarked;
