package io.samd.bounds.theory;

import io.samd.core.Internal;
import java.util.Set;

/** Which theorems {@code proofs/check} proves in Coq, in every variant of their formulas. */
@Internal
public final class CoqProofs {
  private static final Set<String> PROVED = Set.of();

  private CoqProofs() {}

  /** Whether the theorem may be marked as machine-checked. */
  public static boolean covers(Theorem theorem) {
    return theorem.edition() == Edition.SHARP && PROVED.contains(theorem.id());
  }
}
