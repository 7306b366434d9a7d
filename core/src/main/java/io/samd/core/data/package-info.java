/** The mathematics of a linear model on a data set. */
@NullMarked
package io.samd.core.data;

import org.jspecify.annotations.NullMarked;
