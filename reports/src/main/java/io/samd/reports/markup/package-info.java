/** Writing AsciiDoc that is safe for any text, and converting it to HTML and PDF. */
@NullMarked
package io.samd.reports.markup;

import org.jspecify.annotations.NullMarked;
