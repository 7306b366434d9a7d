/** What a study's runs really give, in the user's units, and what would do better. */
@NullMarked
package io.samd.verify.advice;

import org.jspecify.annotations.NullMarked;
