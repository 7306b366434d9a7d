package io.samd.core.data;

import io.samd.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A data set as the model sees it, with its rows already encoded.
 *
 * @param starts node i has the training rows from {@code starts[i]} up to {@code starts[i + 1]}. A
 *     single range is seen by every node.
 * @param test the rows that are held out, if any are
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record DataSet(
    Encoding encoding, Examples training, int[] starts, @Nullable Examples test) {}
