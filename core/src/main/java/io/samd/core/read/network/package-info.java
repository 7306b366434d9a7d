/**
 * Readers of topology files, one for each format. Nothing here is part of the library's promise.
 */
@NullMarked
package io.samd.core.read.network;

import org.jspecify.annotations.NullMarked;
