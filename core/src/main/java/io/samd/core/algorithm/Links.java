package io.samd.core.algorithm;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.network.MixingMatrix;
import java.io.Serializable;

/**
 * What a round of consensus runs over.
 *
 * @param failure the chance that a link fails, both ways, in one round
 */
@Internal
public record Links(MixingMatrix mixing, double failure) implements Serializable {
  public Links {
    if (!(failure >= 0 && failure < 1)) {
      throw new InputException("link-failure must be at least 0 and below 1, not " + failure);
    }
  }
}
