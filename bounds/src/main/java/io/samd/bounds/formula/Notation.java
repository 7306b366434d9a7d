package io.samd.bounds.formula;

import io.samd.core.Internal;

/** The ways to write a formula out. */
@Internal
public enum Notation {
  /** What {@link Parser} reads back as the same tree. */
  TEXT,
  LATEX,
  /** What SymPy's {@code sympify} reads, with the named parts written out. */
  SYMPY;

  /** A named part prints as its name. */
  public String print(Expr expr) {
    return switch (this) {
      case TEXT -> new TextPrinter(false).print(expr);
      case LATEX -> LatexPrinter.print(expr);
      case SYMPY -> new TextPrinter(true).print(expr.expanded());
    };
  }

  /** The name, an equals sign and the body. */
  public String define(Expr.Named named) {
    return (this == LATEX ? named.latex() : named.name()) + " = " + print(named.body());
  }
}
