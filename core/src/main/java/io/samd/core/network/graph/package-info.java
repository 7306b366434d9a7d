/**
 * Bare graphs, which both the readers and the families produce. Nothing here is part of the
 * library's promise.
 */
@NullMarked
package io.samd.core.network.graph;

import org.jspecify.annotations.NullMarked;
