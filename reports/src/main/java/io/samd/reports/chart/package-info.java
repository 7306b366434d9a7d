/** Charts as SVG, drawn by Lets-Plot, and their data as CSV. */
@NullMarked
package io.samd.reports.chart;

import org.jspecify.annotations.NullMarked;
