/** The report of one study: its first screen and its sections. */
@NullMarked
package io.samd.reports.study;

import org.jspecify.annotations.NullMarked;
