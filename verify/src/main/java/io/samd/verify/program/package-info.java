/** A user's program, in any language, as an algorithm that samd can run. */
@NullMarked
package io.samd.verify.program;

import org.jspecify.annotations.NullMarked;
