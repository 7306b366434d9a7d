/** What the commands check and bounds answer, as plain data with its sentences. */
@NullMarked
package io.samd.bounds.answer;

import org.jspecify.annotations.NullMarked;
