/** Generating, climbing and shrinking cases, whatever they stand for. */
@NullMarked
package io.samd.verify.search;

import org.jspecify.annotations.NullMarked;
