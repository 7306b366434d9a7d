/**
 * Checks for your own tests: of a mirror map, an oracle, a problem, a mixing matrix, an
 * implementation of a built-in scheme, or a study. Start at {@link io.samd.verify.kit.Checks}.
 */
@NullMarked
package io.samd.verify.kit;

import org.jspecify.annotations.NullMarked;
