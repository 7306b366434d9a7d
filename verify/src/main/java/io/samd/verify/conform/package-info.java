/**
 * Whether an implementation, or the log of one, does what a built-in scheme does on the same
 * gradients. The Java kit and {@code samd conform} share all of it.
 */
@NullMarked
package io.samd.verify.conform;

import org.jspecify.annotations.NullMarked;
