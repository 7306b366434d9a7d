package io.samd.bounds.theory;

import io.samd.bounds.formula.Real;
import io.samd.core.Internal;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a result gives for one configuration: its value, or the hypothesis that fails. */
@Internal
public final class Bound {
  static final Comparator<Bound> LEAST_FIRST =
      Comparator.comparing(bound -> bound.value, Comparator.nullsLast(Real::compareTo));

  private final @Nullable Real value;
  private final @Nullable String failure;

  private Bound(@Nullable Real value, @Nullable String failure) {
    this.value = value;
    this.failure = failure;
  }

  public static Bound of(Real value) {
    return value.isFinite()
        ? new Bound(value, null)
        : notApplicable("the formula is " + value.brief() + " at these values");
  }

  public static Bound notApplicable(String failure) {
    return new Bound(null, failure);
  }

  public boolean applies() {
    return value != null;
  }

  /** The value of a bound that {@link #applies}. */
  public Real value() {
    if (value == null) {
      throw new IllegalStateException("the bound does not apply: " + failure);
    }
    return value;
  }

  /** Why a bound does not apply, as a clause: "the domain X is unbounded". */
  public String failure() {
    if (failure == null) {
      throw new IllegalStateException("the bound applies");
    }
    return failure;
  }

  public Bound map(UnaryOperator<Real> change) {
    return value == null ? this : of(change.apply(value));
  }

  @Override
  public String toString() {
    return value == null ? "not applicable: " + failure : value.brief();
  }
}
