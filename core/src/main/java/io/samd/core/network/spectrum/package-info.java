/** Eigenvalues of mixing matrices. Nothing here is part of the library's promise. */
@NullMarked
package io.samd.core.network.spectrum;

import org.jspecify.annotations.NullMarked;
