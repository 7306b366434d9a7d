/** Networks, mirror maps, problems, the algorithms, the simulator and the study reader. */
@NullMarked
package io.samd.core;

import org.jspecify.annotations.NullMarked;
