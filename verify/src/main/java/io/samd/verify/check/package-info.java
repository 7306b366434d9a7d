/** Checks of one part on its own: a mirror map, an objective, an oracle or a mixing matrix. */
@NullMarked
package io.samd.verify.check;

import org.jspecify.annotations.NullMarked;
