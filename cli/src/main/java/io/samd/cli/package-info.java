/** The samd command. */
@NullMarked
package io.samd.cli;

import org.jspecify.annotations.NullMarked;
