/** Graphs, their mixing matrices and how fast those mix. */
@NullMarked
package io.samd.core.network;

import org.jspecify.annotations.NullMarked;
