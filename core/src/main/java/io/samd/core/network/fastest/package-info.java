/**
 * The semidefinite program for the fastest-mixing weights. Nothing here is part of the library's
 * promise.
 */
@NullMarked
package io.samd.core.network.fastest;

import org.jspecify.annotations.NullMarked;
