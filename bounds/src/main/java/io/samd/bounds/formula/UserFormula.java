package io.samd.bounds.formula;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.util.Set;

/** A formula from a study. Its faults are reported with the place where it was written. */
@Internal
public record UserFormula(Expr expr, String where) {
  /**
   * Reads the text; {@code where} starts every message, as in {@code study.yaml:7:
   * algorithm.batch}.
   */
  public static UserFormula parse(String text, String where) {
    try {
      return new UserFormula(Parser.parse(text), where);
    } catch (InputException e) {
      throw new InputException(where + ": " + e.getMessage(), e);
    }
  }

  /** Refuses a formula that uses any other symbol. */
  public void requireOnly(Set<Symbol> known) {
    for (Symbol symbol : expr.symbols()) {
      if (!known.contains(symbol)) {
        throw new InputException(
            where
                + ": "
                + symbol.ascii()
                + " is not known here; the formula may use "
                + Symbol.list(known));
      }
    }
  }

  /** The value, which is refused where it is undefined or infinite. */
  public Real evaluate(Values values) {
    requireOnly(values.known());
    Real value = values.evaluate(expr);
    if (!value.isFinite()) {
      throw new InputException(
          where
              + ": the formula is "
              + value.brief()
              + expr.symbols().stream()
                  .map(symbol -> " " + symbol.ascii() + " = " + Numbers.brief(values.get(symbol)))
                  .reduce((a, b) -> a + "," + b)
                  .map(" at"::concat)
                  .orElse(""));
    }
    return value;
  }
}
