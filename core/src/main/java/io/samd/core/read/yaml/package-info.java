/** YAML and JSON as trees that know the line of every value. */
@NullMarked
package io.samd.core.read.yaml;

import org.jspecify.annotations.NullMarked;
