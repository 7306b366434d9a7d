/** What readers and writers share: limits, the spelling of names, and files written whole. */
@NullMarked
package io.samd.core.io;

import org.jspecify.annotations.NullMarked;
