/** Findings as AsciiDoc, charts, HTML and PDF. */
@NullMarked
package io.samd.reports;

import org.jspecify.annotations.NullMarked;
