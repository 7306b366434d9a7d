/** The statistics that turn trials into a verdict. */
@NullMarked
package io.samd.verify.decide;

import org.jspecify.annotations.NullMarked;
