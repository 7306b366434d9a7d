/** Reading a study from YAML or JSON, and making it concrete. */
@NullMarked
package io.samd.core.study;

import org.jspecify.annotations.NullMarked;
