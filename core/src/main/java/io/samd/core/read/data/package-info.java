/** Readers of data files: tables, LIBSVM and ARFF. */
@NullMarked
package io.samd.core.read.data;

import org.jspecify.annotations.NullMarked;
