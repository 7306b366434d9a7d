/** Domains, norms and mirror maps. */
@NullMarked
package io.samd.core.geometry;

import org.jspecify.annotations.NullMarked;
