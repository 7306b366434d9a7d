/** The search for counterexamples over generated studies. */
@NullMarked
package io.samd.verify.audit;

import org.jspecify.annotations.NullMarked;
