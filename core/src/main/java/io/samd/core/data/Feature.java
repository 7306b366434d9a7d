package io.samd.core.data;

import io.samd.core.Internal;
import java.io.Serializable;

/**
 * One coordinate of a model.
 *
 * @param name its name in a saved model, such as {@code size} or {@code colour=red}
 * @param described its name in a message
 * @param numeric whether it holds measurements, as against the 0 or 1 of a category
 */
@Internal
public record Feature(String name, String described, boolean numeric) implements Serializable {}
