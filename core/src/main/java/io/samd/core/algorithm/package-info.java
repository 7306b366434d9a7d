/** D-SAMD, AD-SAMD and the baselines that the paper compares them with. */
@NullMarked
package io.samd.core.algorithm;

import org.jspecify.annotations.NullMarked;
