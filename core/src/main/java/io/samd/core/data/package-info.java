/** Problems made from a user's data set. */
@NullMarked
package io.samd.core.data;

import org.jspecify.annotations.NullMarked;
