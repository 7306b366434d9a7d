package io.samd.cli;

import io.samd.bounds.answer.BoundsResult;
import io.samd.bounds.answer.Sensitivity;
import io.samd.bounds.answer.SymbolicResult;
import io.samd.bounds.answer.UnitsResult;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows the three answers of {@code bounds}. */
final class BoundsPrinter {
  private final Console console;

  BoundsPrinter(Console console) {
    this.console = console;
  }

  void print(BoundsResult result, RunFacts run) {
    if (console.json()) {
      console.printJson(result);
      return;
    }
    TheoryText page = new TheoryText(console);
    page.heading(run);
    page.paragraph(
        "The gap is how far a node's expected objective ends above the optimum. The spread is the root mean square of the largest distance between two nodes' iterates. All values are at s = S.");
    for (Edition edition : Edition.values()) {
      console.line(
          "\n"
              + (edition == Edition.PRINTED
                  ? "The paper's bounds (printed)"
                  : "samd's bounds (sharp)"));
      Table table = new Table();
      if (result.formulas().stream().noneMatch(formula -> formula.edition() == edition)) {
        table.row("None: " + Theorems.bound(run, edition, Quantity.GAP).failure() + ".");
      }
      for (BoundsResult.Formula formula : result.formulas()) {
        if (formula.edition() == edition) {
          if (formula.brief() == null) {
            table.row(formula.title(), "not applicable: " + formula.notApplicable());
          } else {
            table.row(
                formula.title(),
                formula.brief(),
                Boolean.TRUE.equals(formula.machineChecked())
                    ? "machine-checked"
                    : errata(formula.errata()));
          }
        }
      }
      console.table(table);
    }
    if (!result.sensitivity().isEmpty()) {
      print(result.sensitivity());
    }
    List<String> notes = new ArrayList<>(result.notes());
    List<BoundsResult.Formula> shown =
        result.formulas().stream().filter(formula -> formula.brief() != null).toList();
    if (shown.stream().anyMatch(formula -> Boolean.TRUE.equals(formula.machineChecked()))) {
      notes.add(
          "A machine-checked bound is proved in Coq from this very formula; docs/machine-checked.adoc says what remains trusted.");
    }
    if (shown.stream().anyMatch(formula -> !formula.errata().isEmpty())) {
      notes.add("An erratum is a known fault in the paper; docs/errata.adoc explains each.");
    }
    page.list("Notes", notes);
  }

  private static String errata(List<Erratum> errata) {
    return BoundsCommand.errata(errata).strip();
  }

  private void print(List<Sensitivity> editions) {
    console.line(
        "\nElasticity: percent by which the gap bound grows when one parameter grows by 1%");
    Table table = new Table().row(row("", editions, BoundsPrinter::whose));
    for (Symbol symbol : Symbol.values()) {
      if (editions.stream()
          .anyMatch(sensitivity -> sensitivity.elasticities().containsKey(symbol.ascii()))) {
        table.row(
            row(
                String.format("%-2s %s", symbol.greek(), symbol.meaning()),
                editions,
                sensitivity -> signed(sensitivity.elasticities().get(symbol.ascii()))));
      }
    }
    console.table(table);
    console.line("\nThe term that dominates the gap bound (--symbolic defines its letters)");
    Table terms = new Table();
    for (Sensitivity sensitivity : editions) {
      Sensitivity.Term term = sensitivity.terms().get(0);
      terms.row(whose(sensitivity), Math.round(100 * term.share()) + "%", term.formula());
    }
    console.table(terms);
  }

  private static String whose(Sensitivity sensitivity) {
    return sensitivity.edition() == Edition.PRINTED
        ? "the paper's"
        : sensitivity.bound() == Quantity.MEAN_GAP ? "samd's, on the mean" : "samd's";
  }

  private static String[] row(
      String head, List<Sensitivity> editions, Function<Sensitivity, String> cell) {
    return Stream.concat(Stream.of(head), editions.stream().map(cell)).toArray(String[]::new);
  }

  private static String signed(@Nullable Double value) {
    if (value == null) {
      return " -";
    }
    return Math.abs(value) < 5e-4 ? " 0" : (value > 0 ? "+" : "") + Numbers.digits(value, 3);
  }

  /** Titles are comments in the notation, so that the output can be pasted whole. */
  void print(SymbolicResult result, Notation notation, boolean stated, boolean substituted) {
    if (console.json()) {
      console.printJson(result);
      return;
    }
    String comment = notation == Notation.LATEX ? "% " : "# ";
    console.line(comment + "S = floor(T/b), and s = S in a gap or a step. Logarithms are natural.");
    for (SymbolicResult.Formula formula : result.formulas()) {
      console.line(
          "\n"
              + comment
              + formula.algorithm()
              + ", "
              + formula.edition().id()
              + "."
              + formula.key()
              + ". "
              + formula.title()
              + BoundsCommand.errata(formula.errata()));
      if (formula.notApplicable() != null) {
        console.line(comment + "Not applicable to the study: " + formula.notApplicable());
      }
      if (stated) {
        console.line(formula.definition().get(0));
        formula.definition().stream().skip(1).forEach(part -> console.line("  " + part));
      }
      if (substituted) {
        console.line(formula.name() + " = " + formula.expression());
      }
    }
  }

  void print(UnitsResult result) {
    if (console.json()) {
      console.printJson(result);
      return;
    }
    console.line(
        "Does each formula keep its meaning when x (length) or the objective (value) is measured in\nother units? In the Euclidean set-up:\n");
    Table table = new Table();
    for (UnitsResult.Entry entry : result.units()) {
      table.row(
          entry.homogeneous() ? "ok" : "FAILS",
          entry.algorithm(),
          entry.edition().id() + "." + entry.key(),
          entry.homogeneous() ? "" : entry.faults().get(0));
      entry.faults().stream().skip(1).forEach(fault -> table.row("", "", "", fault));
    }
    console.table(table);
  }
}
