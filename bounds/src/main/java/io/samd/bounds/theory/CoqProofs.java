package io.samd.bounds.theory;

import io.samd.core.Internal;
import java.util.List;
import java.util.Set;

/** Which theorems {@code proofs/check} proves in Coq, in every variant of their formulas. */
@Internal
public final class CoqProofs {
  /** {@code proofs/check} demands a proof of each, so an id that is added too early fails it. */
  private static final Set<String> PROVED =
      Set.of(
          "lemma-3",
          "lemma-4",
          "theorem-1",
          "theorem-2",
          "spectral/d-samd",
          "spectral/ad-samd",
          "dgd",
          "mirror-spread/d-samd",
          "mirror-spread/ad-samd",
          "mirror-gap/d-samd",
          "mirror-gap/ad-samd",
          "failing-links-spread/d-samd",
          "failing-links-spread/ad-samd",
          "failing-links-gap/d-samd",
          "failing-links-gap/ad-samd",
          "unequal-data-spread/d-samd",
          "unequal-data-spread/ad-samd",
          "unequal-data-gap/d-samd",
          "unequal-data-gap/ad-samd",
          "unequal-data-failing-links-gap/ad-samd");

  private CoqProofs() {}

  /** Whether the theorem may be marked as machine-checked. */
  public static boolean covers(Theorem theorem) {
    return theorem.edition() == Edition.SHARP && PROVED.contains(theorem.id());
  }

  static List<Theorem> covered() {
    return Theorems.all().stream().filter(CoqProofs::covers).toList();
  }
}
