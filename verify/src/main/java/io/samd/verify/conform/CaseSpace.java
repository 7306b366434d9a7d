package io.samd.verify.conform;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import java.util.List;

/**
 * What all generated cases have in common. An implementation that was not asked for Chebyshev
 * consensus, failing links or a varying step meets none of them.
 *
 * @param mirrors the mirror maps to try, as a study names them
 */
@Internal
public record CaseSpace(
    Scheme scheme,
    List<String> mirrors,
    Protocol consensus,
    double linkFailure,
    boolean varyingStep) {
  public static final List<String> MIRRORS = List.of("euclidean", "entropy", "p-norm");

  public CaseSpace {
    mirrors = List.copyOf(mirrors);
    if (!(linkFailure >= 0 && linkFailure < 1)) {
      throw new InputException("link-failure must be at least 0 and below 1, not " + linkFailure);
    }
    if (!scheme.networked() && (linkFailure > 0 || consensus != Protocol.PLAIN)) {
      throw new InputException(
          scheme.id() + " uses no links, so it has no consensus and no link can fail");
    }
  }

  public static CaseSpace plain(Scheme scheme, List<String> mirrors) {
    return new CaseSpace(scheme, mirrors, Protocol.PLAIN, 0, false);
  }

  /** The simplest first. */
  List<Geometry> geometries() {
    List<Geometry> allowed =
        Geometry.of(scheme).stream().filter(each -> mirrors.contains(each.mirror)).toList();
    if (allowed.isEmpty()) {
      throw new InputException(scheme.id() + " runs with none of the mirror maps " + mirrors);
    }
    return allowed;
  }
}
