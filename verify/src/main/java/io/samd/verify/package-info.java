/** Claims as jqwik properties, their statistics and the counterexample search. */
@NullMarked
package io.samd.verify;

import org.jspecify.annotations.NullMarked;
