package io.samd.reports.study;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.answer.Condition;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.PrintedTheorem;
import io.samd.bounds.theory.Theorems;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Both editions' conditions for order-optimality, with their margins. */
final class ConditionsSection {
  private ConditionsSection() {}

  static void write(Document document, CheckResult check) {
    if (check.conditions().isEmpty()) {
      return;
    }
    document.section("conditions", "Conditions for order-optimality");
    document.paragraph(
        corollary(check)
                .map(
                    name ->
                        "The paper's conditions are those of its "
                            + name
                            + ", taken to the letter, errors included. samd's come from its own, tighter bound. The commands call the two editions printed and sharp. ")
                .orElse("The paper has none for this scheme, so these come from samd's own bound. ")
            + "The conditions are sufficient, not necessary, and meeting them need not lower the real error. A margin is the factor to spare, and is below 1 where a condition fails.");
    for (Edition edition : Edition.values()) {
      if (check.conditions().stream().noneMatch(condition -> condition.edition() == edition)) {
        continue;
      }
      boolean printed = edition == Edition.PRINTED;
      Optional<String> veto = check.veto(edition);
      if (veto.isPresent()) {
        document.subsection(title(edition, check) + ": not applicable");
        document.paragraph("They do not cover this run: " + veto.get() + ".");
        continue;
      }
      document.subsection(
          title(edition, check)
              + ((printed ? check.printedMet() : check.sharpMet()) ? ": met" : ": not met"));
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
    List<String> vetoes =
        Stream.of(Edition.values()).flatMap(edition -> check.veto(edition).stream()).toList();
    check.notes().stream()
        .filter(note -> vetoes.stream().noneMatch(note::contains))
        .forEach(document::remark);
  }

  static String title(Edition edition, CheckResult check) {
    return edition == Edition.PRINTED
        ? "The paper's " + corollary(check).orElse("conditions")
        : "samd's conditions";
  }

  /** The corollary for the run's scheme, which results from the first release do not name. */
  static Optional<String> corollary(CheckResult check) {
    return Words.schemeNamed(check.algorithm())
        .flatMap(Theorems::paper)
        .map(PrintedTheorem::corollary);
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
