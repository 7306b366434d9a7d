/** Simulating a whole study: its algorithm, the schemes it is compared with, and its sweep. */
@NullMarked
package io.samd.verify.experiment;

import org.jspecify.annotations.NullMarked;
