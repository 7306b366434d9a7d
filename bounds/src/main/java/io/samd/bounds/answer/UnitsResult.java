package io.samd.bounds.answer;

import io.samd.bounds.formula.UnitCheck;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.Statement;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Which formulas and conditions keep their meaning when x or ψ is measured in other units. */
@Internal
public record UnitsResult(List<Entry> units) {
  /** One formula or condition; it is homogeneous when it has no faults. */
  @Internal
  public record Entry(
      String algorithm, Edition edition, String key, boolean homogeneous, List<String> faults) {}

  public static UnitsResult of(List<Scheme> schemes) {
    List<Entry> entries = new ArrayList<>();
    for (Scheme scheme : schemes) {
      for (Statement statement : Statement.of(scheme, true, true)) {
        entries.add(
            entry(
                scheme,
                statement.edition(),
                statement.key(),
                UnitCheck.faults(statement.formula(), statement.unit())));
      }
      for (Requirement requirement : Requirement.of(scheme, ConstantsSpec.Corollary.UNIT)) {
        entries.add(
            entry(
                scheme,
                requirement.edition(),
                "condition/" + requirement.id(),
                UnitCheck.faults(requirement.limit(), requirement.quantity())));
      }
    }
    entries.sort(Comparator.comparing(Entry::edition));
    return new UnitsResult(entries);
  }

  private static Entry entry(Scheme scheme, Edition edition, String key, List<String> faults) {
    return new Entry(scheme.id(), edition, key, faults.isEmpty(), faults);
  }
}
