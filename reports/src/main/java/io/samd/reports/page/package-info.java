/** What every kind of report is made of: answers, shared sections, and their wording. */
@NullMarked
package io.samd.reports.page;

import org.jspecify.annotations.NullMarked;
