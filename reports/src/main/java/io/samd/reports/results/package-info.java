/** Everything that a report shows, computed once and kept in {@code results.json}. */
@NullMarked
package io.samd.reports.results;

import org.jspecify.annotations.NullMarked;
