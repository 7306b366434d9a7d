package io.samd.bounds.answer;

import io.samd.bounds.formula.UnitCheck;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.Statement;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.bounds.theory.Variant;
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
      for (Statement statement : Statement.of(Theorems.of(scheme), new Variant(true, true))) {
        List<String> faults = UnitCheck.faults(statement.formula(), statement.unit());
        entries.add(entry(scheme, statement.edition(), statement.key(), faults));
      }
      for (Theorem theorem : Theorems.of(scheme)) {
        for (Requirement condition : theorem.conditions(ConstantsSpec.Corollary.UNIT)) {
          List<String> faults = UnitCheck.faults(condition.limit(), condition.quantity());
          entries.add(entry(scheme, theorem.edition(), "condition/" + condition.id(), faults));
        }
      }
    }
    entries.sort(Comparator.comparing(Entry::edition));
    return new UnitsResult(entries);
  }

  private static Entry entry(Scheme scheme, Edition edition, String key, List<String> faults) {
    return new Entry(scheme.id(), edition, key, faults.isEmpty(), faults);
  }
}
