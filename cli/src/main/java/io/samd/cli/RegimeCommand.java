package io.samd.cli;

import io.samd.bounds.regime.RegimeResult;
import io.samd.bounds.regime.Scaling;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "regime",
    description = "Is a family of studies order-optimal as T grows?",
    footer = {
      "",
      "Exponents are fractions. This asks about grids of T^(1/4) nodes.",
      "",
      "Example:",
      "  samd regime --algorithm ad-samd --nodes 1/4 --gap 1 --ratio 1/3"
    })
final class RegimeCommand implements Callable<Integer> {
  @Mixin Console console;

  @Option(
      names = "--algorithm",
      required = true,
      paramLabel = "NAME",
      description = "d-samd or ad-samd.")
  private String algorithm = "";

  @Option(names = "--nodes", required = true, paramLabel = "a", description = "m grows like T^a.")
  private String nodes = "";

  @Option(
      names = "--gap",
      paramLabel = "g",
      description = "1 − λ₂ falls like m^(−g): 0 for expanders, 1 for grids, 2 for rings.")
  private @Nullable String gap;

  @Option(names = "--complete", description = "Complete graphs, with λ₂ = 0, in place of --gap.")
  private boolean complete;

  @Option(names = "--ratio", paramLabel = "c", description = "ρ falls like T^(−c) (default: 0).")
  private String ratio = "0";

  @Option(
      names = "--nonsmooth",
      paramLabel = "k",
      description = "M falls like T^(−k) (default: M = 0).")
  private @Nullable String nonsmooth;

  @Option(
      names = "--edition",
      paramLabel = "NAME",
      description = "Whose conditions decide 'guaranteed': printed (default) or sharp.")
  private Edition edition = Edition.PRINTED;

  @Override
  public Integer call() {
    if (gap == null && !complete) {
      throw new InputException(
          "give --gap (0 for expanders, 1 for grids, 2 for rings) or --complete");
    }
    Scaling scaling =
        new Scaling(
            Scaling.exponent(nodes, "--nodes"),
            Scaling.exponent(Objects.requireNonNullElse(gap, "0"), "--gap"),
            Scaling.exponent(ratio, "--ratio"),
            complete,
            nonsmooth == null ? null : Scaling.exponent(nonsmooth, "--nonsmooth"));
    RegimeResult result =
        RegimeResult.of(
            BoundsCommand.scheme(algorithm, Theorems.schemes(Quantity.GAP)), scaling, edition);
    if (console.json()) {
      console.printJson(result);
    } else {
      TheoryText page = new TheoryText(console);
      console.line("As the samples a node T grow, the family has");
      Table family = new Table();
      scaling.describe().forEach(family::row);
      console.table(family);
      page.paragraph(
          "It is order-optimal if the network learns as fast, up to a constant factor, as one machine with all the data. The conditions below come from balancing each bound's terms, with the batch b as small as the consensus rounds allow."
              + (complete
                  ? " On complete graphs one round is enough, so read each quotient of logarithms as 1."
                  : ""));
      for (RegimeResult.Derivation derivation : result.derivations()) {
        print(
            derivation.edition() == Edition.PRINTED
                ? "The paper's bound (" + result.corollary() + ") [printed]"
                : "samd's bound on every node's gap [sharp]",
            derivation);
      }
      for (RegimeResult.Derivation mean : result.meanOverNodes()) {
        print(
            "samd's spectral bound on the mean over nodes, with " + mean.consensus() + " consensus",
            mean);
      }
      page.paragraph(result.verdict(), result.gain());
    }
    return Samd.DONE;
  }

  private void print(String title, RegimeResult.Derivation derivation) {
    console.line("\n" + title + ": " + (derivation.guaranteed() ? "guaranteed" : "not guaranteed"));
    if (derivation.agreement() != null) {
      console.line(
          "  After some %s rounds, the share of the nodes' disagreement left is at most %s."
              .formatted(derivation.rounds(), derivation.agreement()));
    }
    console.line("  The gap is then of order " + derivation.bound() + ".");
    console.line("  No term exceeds one machine's " + derivation.rate() + " when:");
    Table table = new Table();
    for (RegimeResult.Condition condition : derivation.conditions()) {
      table.row(condition.met() ? "ok" : "FAILS", condition.id(), condition.derived());
      if (condition.stated() != null) {
        table.row(
            "",
            "",
            "the paper has " + condition.stated() + BoundsCommand.errata(condition.errata()));
      }
      table.row("", "", "here " + condition.has() + ", against a limit of " + condition.needs());
    }
    console.table(table);
  }
}
