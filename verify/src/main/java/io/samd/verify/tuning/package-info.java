/** The search behind {@code minimize: gap}: the settings with the least expected error. */
@NullMarked
package io.samd.verify.tuning;

import org.jspecify.annotations.NullMarked;
