/** The report of a sweep. */
@NullMarked
package io.samd.reports.sweep;

import org.jspecify.annotations.NullMarked;
