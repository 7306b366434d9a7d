/** The checkable statements, and their verdicts on one study. */
@NullMarked
package io.samd.verify.claim;

import org.jspecify.annotations.NullMarked;
