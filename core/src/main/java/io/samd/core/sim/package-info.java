/** Running trials, summarising them, and the exact answer where there is one. */
@NullMarked
package io.samd.core.sim;

import org.jspecify.annotations.NullMarked;
