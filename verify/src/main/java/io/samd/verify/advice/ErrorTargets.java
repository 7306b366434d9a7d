package io.samd.verify.advice;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.verify.advice.ExpectedPlan.HeldOut;
import io.samd.verify.advice.ExpectedPlan.Target;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The error that a run is timed to. */
final class ErrorTargets {
  private ErrorTargets() {}

  /** An accuracy above 1 is a percentage. */
  static Target given(double value, @Nullable HeldOut heldOut) {
    String measure = measure(heldOut);
    boolean accuracy = measure.equals("accuracy");
    if (!(value > 0 && value <= (accuracy ? 100 : Double.MAX_VALUE))) {
      throw new InputException(
          "the target must be %s, not %s"
              .formatted(
                  accuracy ? "an accuracy, such as 0.9 or 90" : "a positive " + Units.name(measure),
                  Numbers.brief(value)));
    }
    return new Target(measure, accuracy && value > 1 ? value / 100 : value);
  }

  /** A round number a little short of where this run ends; null if it has no curve. */
  static @Nullable Target near(TriedRun run, @Nullable HeldOut heldOut) {
    if (run.curve().isEmpty()) {
      return null;
    }
    String measure = measure(heldOut);
    double end = Target.reading(measure, run.curve().get(run.curve().size() - 1));
    if (!Double.isFinite(end)) {
      return null;
    }
    return new Target(
        measure,
        switch (measure) {
          case "accuracy" -> Math.max(0, Math.floor(100 * end - 0.5)) / 100;
          case "rmse" -> roundedUp(1.02 * end, 2);
          default -> roundedUp(2 * end, 1);
        });
  }

  private static String measure(@Nullable HeldOut heldOut) {
    return heldOut == null ? "gap" : heldOut.metric();
  }

  private static double roundedUp(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.UP)).doubleValue();
  }
}
