/** The report of an audit. */
@NullMarked
package io.samd.reports.audit;

import org.jspecify.annotations.NullMarked;
