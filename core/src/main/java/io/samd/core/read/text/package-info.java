/** Bytes to text, and text to the rows and cells of a table. */
@NullMarked
package io.samd.core.read.text;

import org.jspecify.annotations.NullMarked;
