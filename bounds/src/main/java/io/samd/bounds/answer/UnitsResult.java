package io.samd.bounds.answer;

import io.samd.bounds.formula.UnitCheck;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.Statement;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
      for (Statement.Listed listed : Statement.list(Theorems.of(scheme), Theorem::unitFree)) {
        Statement statement = listed.statement();
        List<String> faults = UnitCheck.faults(statement.formula(), statement.unit());
        entries.add(entry(scheme, statement.edition(), listed.key(), faults));
      }
      Set<Requirement> seen = new HashSet<>();
      Set<String> keys = new HashSet<>();
      for (Theorem theorem : Theorems.of(scheme)) {
        for (Requirement condition : theorem.conditions(ConstantsSpec.Corollary.UNIT)) {
          if (seen.add(condition)) {
            String key = "condition/" + condition.id();
            boolean first = keys.add(theorem.edition().id() + key);
            List<String> faults = UnitCheck.faults(condition.limit(), condition.quantity());
            entries.add(
                entry(
                    scheme, theorem.edition(), first ? key : theorem.family() + "/" + key, faults));
          }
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
