/** Another place to run trials. Everything else is the code that local runs use. */
@NullMarked
package io.samd.spark;

import org.jspecify.annotations.NullMarked;
