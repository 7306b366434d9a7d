package io.samd.bounds.answer;

import io.samd.core.Internal;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.VaryingStep;
import org.jspecify.annotations.Nullable;

/**
 * What fixes a run beside its scheme, batch, rounds and first step.
 *
 * @param averaging null for a scheme that does not average its iterates
 * @param stepFormula null for a constant step
 */
@Internal
public record OtherSettings(
    @Nullable String averaging, String consensus, @Nullable String stepFormula) {
  static OtherSettings of(Schedule schedule) {
    VaryingStep varying = schedule.varying();
    return new OtherSettings(
        schedule.scheme().definition().averages() ? schedule.averaging().id() : null,
        schedule.consensus().id(),
        varying == null ? null : varying.formula());
  }
}
