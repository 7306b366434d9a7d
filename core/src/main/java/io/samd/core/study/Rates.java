package io.samd.core.study;

import io.samd.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A stream in the units of a deployment.
 *
 * @param valuesPerMessage null for the problem's dimension
 */
@Internal
public record Rates(
    double samplesPerSecond,
    double linkBitsPerSecond,
    double bitsPerValue,
    @Nullable Long valuesPerMessage) {}
