package io.samd.reports.study;

import io.samd.bounds.answer.BoundsResult;
import io.samd.bounds.answer.Condition;
import io.samd.bounds.answer.Sensitivity;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.core.Numbers;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.page.Decimal;
import io.samd.reports.page.Words;
import io.samd.reports.results.StudyAnalysis;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The symbols, both editions' formulas with their values, and the errata that touch them. */
final class FormulasSection {
  private FormulasSection() {}

  static void write(Document document, StudyAnalysis study) {
    document.section("formulas", "Formulas");
    document.paragraph(
        "Each formula is given with its value at the last update, s = S. Logarithms are natural, and Geo(k, n) is the sum of the first n powers of k, from the zeroth.");
    document.columns(
        Stream.of(Symbol.values())
            .filter(symbol -> study.symbols().get(symbol.ascii()) != null)
            .map(
                symbol ->
                    Text.strong(symbol.greek() + " = " + Words.precise(study.value(symbol)))
                        .then(Text.aside(symbol.meaning())))
            .toList());
    for (Edition edition : List.of(Edition.SHARP, Edition.PRINTED)) {
      boolean printed = edition == Edition.PRINTED;
      document.subsection(printed ? "The paper, as printed" : "The sharp edition");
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
              touched(Text.strong(formula.title() + ".").then(value), formula.errata()),
              Stream.concat(
                      Stream.of(formula.latex()), formula.where().stream().filter(defined::add))
                  .toList());
        }
      }
      study.bounds().sensitivity().stream()
          .filter(each -> each.edition() == edition)
          .forEach(each -> drivers(document, each));
      List<Condition> conditions =
          study.check().conditions().stream()
              .filter(condition -> condition.edition() == edition)
              .toList();
      document.formulas(
          touched(
              Text.strong("The conditions").then("in the order of their table."),
              conditions.stream()
                  .flatMap(condition -> condition.errata().stream())
                  .distinct()
                  .toList()),
          conditions.stream().map(Condition::latex).toList());
    }
    study.bounds().notes().forEach(document::remark);
    document.subsection("Errata");
    document.table(
        "1,5",
        List.of("Erratum", "What is wrong in the paper"),
        Stream.concat(
                study.bounds().formulas().stream().map(BoundsResult.Formula::errata),
                study.check().conditions().stream().map(Condition::errata))
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .map(erratum -> List.of(Text.of(erratum.id()), Text.scripted(erratum.fault())))
            .toList());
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
          Text.strong("What drives the gap bound.")
              .then(
                  "Its elasticities, the percentage by which it moves for each percent that one quantity grows: "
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
