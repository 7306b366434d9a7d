package io.samd.reports.study;

import io.samd.bounds.answer.BoundsResult;
import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.answer.Condition;
import io.samd.bounds.answer.Sensitivity;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.Quantity;
import io.samd.core.Numbers;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Decimal;
import io.samd.reports.page.Words;
import io.samd.reports.results.StudyAnalysis;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The symbols, both editions' formulas with their values, and the errata that touch them. */
final class FormulasSection {
  private FormulasSection() {}

  static void write(Document document, StudyAnalysis study) {
    if (study.bounds().formulas().isEmpty()) {
      return;
    }
    document.section("formulas", "Formulas");
    document.paragraph(
        "Each formula is given with its value at the last update, s = S. Logarithms are natural, and Geo(k, n) is the sum of the first n powers of k, from the zeroth.");
    if (!study.brokenAssumptions().isEmpty()) {
      document.paragraph(
          Text.badge(Tone.BAD, "unfounded")
              .then(
                  "The values are for the stated constants. They bound nothing here, as the study breaks "
                      + Words.some(study.brokenAssumptions())
                      + "."));
    }
    document.columns(
        Stream.of(Symbol.values())
            .filter(symbol -> study.symbols().get(symbol.ascii()) != null)
            .map(
                symbol ->
                    Text.strong(symbol.greek() + " = " + Words.precise(study.value(symbol)))
                        .then(Text.aside(symbol.meaning())))
            .toList());
    for (Edition edition : List.of(Edition.SHARP, Edition.PRINTED)) {
      if (study.bounds().formulas().stream().noneMatch(formula -> formula.edition() == edition)) {
        continue;
      }
      document.subsection(
          edition == Edition.PRINTED ? "The paper's bounds, as printed" : "samd's bounds");
      Set<String> defined = new HashSet<>();
      for (BoundsResult.Formula formula : study.bounds().formulas()) {
        if (formula.edition() == edition) {
          Text value =
              formula.value() == null
                  ? Text.of("It does not apply: " + formula.notApplicable() + ".")
                  : Text.of("Here it is " + Decimal.brief(formula.value()) + ".");
          // A name is defined once, with ≤ or =, however many formulas use it.
          defined.add(formula.latex().replaceFirst(" \\\\le ", " = "));
          document.formulas(
              touched(
                  Text.strong(formula.title() + ".")
                      .then(
                          machineChecked(formula)
                              ? value.then(Text.badge(Tone.GOOD, "machine-checked"))
                              : value),
                  formula.errata()),
              Stream.concat(
                      Stream.of(formula.latex()), formula.where().stream().filter(defined::add))
                  .toList());
        }
      }
      study.bounds().sensitivity().stream()
          .filter(each -> each.edition() == edition)
          .forEach(each -> drivers(document, each));
      conditions(document, edition, study.check());
    }
    study.bounds().notes().forEach(document::remark);
    if (study.bounds().formulas().stream().anyMatch(FormulasSection::machineChecked)) {
      document.remark(
          "Machine-checked: the Coq proof assistant has checked a proof of this very formula. The code that evaluates it and tests its hypotheses is trusted, not proved.");
    }
    errata(document, study);
  }

  static boolean machineChecked(BoundsResult.Formula formula) {
    return Boolean.TRUE.equals(formula.machineChecked());
  }

  private static void conditions(Document document, Edition edition, CheckResult check) {
    List<Condition> conditions =
        check.conditions().stream().filter(condition -> condition.edition() == edition).toList();
    if (!conditions.isEmpty() && check.veto(edition).isEmpty()) {
      document.formulas(
          touched(
              Text.strong(ConditionsSection.title(edition, check) + ",")
                  .then("in the order of the table above."),
              conditions.stream()
                  .flatMap(condition -> condition.errata().stream())
                  .distinct()
                  .toList()),
          conditions.stream().map(Condition::latex).toList());
    }
  }

  private static void errata(Document document, StudyAnalysis study) {
    List<List<Text>> rows =
        Stream.concat(
                study.bounds().formulas().stream().map(BoundsResult.Formula::errata),
                study.check().conditions().stream().map(Condition::errata))
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .map(erratum -> List.of(Text.of(erratum.id()), Text.scripted(erratum.fault())))
            .toList();
    if (!rows.isEmpty()) {
      document.subsection("Errata");
      document.table("1,5", List.of("Erratum", "What is wrong in the paper"), rows);
    }
  }

  private static void drivers(Document document, Sensitivity sensitivity) {
    List<String> strongest =
        sensitivity.elasticities().entrySet().stream()
            .filter(entry -> Math.abs(entry.getValue()) >= 0.01)
            .sorted(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue())))
            .map(
                entry ->
                    Symbol.named(entry.getKey()).map(Symbol::greek).orElse(entry.getKey())
                        + " "
                        + (entry.getValue() > 0 ? "+" : "")
                        + Numbers.digits(entry.getValue(), 2))
            .toList();
    if (!strongest.isEmpty()) {
      document.paragraph(
          Text.strong(
                  "What drives the bound on "
                      + Objects.requireNonNullElse(sensitivity.bound(), Quantity.GAP).words()
                      + ".")
              .then(
                  "When one quantity grows by 1%, the bound moves by this many percent: "
                      + String.join(", ", strongest)
                      + "."));
    }
  }

  private static Text touched(Text caption, List<Erratum> errata) {
    return errata.isEmpty()
        ? caption
        : caption.then(
            Text.aside(
                (errata.size() == 1 ? "Erratum: " : "Errata: ")
                    + errata.stream().map(Erratum::id).collect(Collectors.joining(", "))
                    + "."));
  }
}
