/** Formulas as trees: reading, evaluating, printing and symbolic work. It knows no theorem. */
@NullMarked
package io.samd.bounds.formula;

import org.jspecify.annotations.NullMarked;
