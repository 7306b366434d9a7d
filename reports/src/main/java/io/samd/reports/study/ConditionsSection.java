package io.samd.reports.study;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.answer.Condition;
import io.samd.bounds.theory.Edition;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Words;
import java.util.List;
import java.util.Objects;

/** Both editions' conditions for order-optimality, with their margins. */
final class ConditionsSection {
  private ConditionsSection() {}

  static void write(Document document, CheckResult check) {
    document.section("conditions", "Conditions");
    document.paragraph(
        "Every result comes in two editions. The printed one is the paper to the letter, errors included. The sharp one is samd's own derivation, which is tighter. "
            + "The conditions are sufficient, not necessary. A margin is the factor to spare, and is below 1 where a condition fails.");
    for (Edition edition : Edition.values()) {
      boolean printed = edition == Edition.PRINTED;
      document.subsection(
          (printed ? "The paper's conditions (printed): " : "This project's conditions (sharp): ")
              + ((printed ? check.printedMet() : check.sharpMet()) ? "met" : "not met"));
      document.table(
          "21,10,28,12,29",
          List.of("Condition", "Result", "Here", "Margin", "To meet it"),
          check.conditions().stream()
              .filter(condition -> condition.edition() == edition)
              .map(ConditionsSection::row)
              .toList());
      String remedy = printed ? check.printedRemedy() : check.sharpRemedy();
      if (remedy != null) {
        document.paragraph("To meet them all at once, " + remedy + ".");
      }
    }
    check.notes().forEach(document::remark);
  }

  private static List<Text> row(Condition condition) {
    return List.of(
        Text.of(Words.capitalised(condition.meaning())).over(Text.aside(condition.id())),
        condition.met() ? Text.badge(Tone.GOOD, "met") : Text.badge(Tone.BAD, "fails"),
        Text.of(condition.comparison()),
        Text.of(
            Double.isFinite(condition.margin()) ? Words.factor(condition.margin()) : "unlimited"),
        Text.of(Objects.requireNonNullElse(condition.remedy(), "–")));
  }
}
