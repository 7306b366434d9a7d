package io.samd.bounds.formula;

/** Writes a formula in the LaTeX that both KaTeX and JLaTeXMath read. */
final class LatexPrinter {
  private LatexPrinter() {}

  static String print(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return TextPrinter.decimal(literal.decimal()).replaceFirst("e(.*)", " \\\\cdot 10^{$1}");
    }
    if (expr instanceof Expr.Variable variable) {
      return variable.symbol().latex();
    }
    if (expr instanceof Expr.Named named) {
      return named.latex();
    }
    Expr.Operation operation = (Expr.Operation) expr;
    Expr x = operation.first();
    Expr y = operation.last();
    return switch (operation.operator()) {
      case ADD, SUBTRACT ->
          print(x) + " " + operation.operator().text + " " + print(y, Precedence.PRODUCT);
      case MULTIPLY ->
          product(
              print(x, Precedence.PRODUCT),
              Precedence.of(y) == Precedence.SIGN
                  ? bracket(print(y))
                  : print(y, Precedence.PRODUCT));
      case DIVIDE -> "\\frac{" + print(x) + "}{" + print(y) + "}";
      case NEGATE -> "-" + print(x, Precedence.POWER);
      case POWER -> base(x) + "^{" + exponent(y) + "}";
      case SQRT -> "\\sqrt{" + print(x) + "}";
      case LOG -> "\\ln" + bracket(print(x));
      case EXP -> "\\exp" + bracket(print(x));
      case ABS -> "\\left|" + print(x) + "\\right|";
      case FLOOR -> "\\left\\lfloor " + print(x) + "\\right\\rfloor ";
      case CEIL -> "\\left\\lceil " + print(x) + "\\right\\rceil ";
      case MIN, MAX ->
          "\\"
              + operation.operator().text
              + "\\left\\{"
              + print(x)
              + ",\\ "
              + print(y)
              + "\\right\\}";
      case GEO -> "\\mathrm{Geo}" + bracket(print(x) + ",\\ " + print(y));
    };
  }

  private static String print(Expr expr, Precedence least) {
    return least.brackets(expr) ? bracket(print(expr)) : print(expr);
  }

  private static String bracket(String inner) {
    return "\\left(" + inner + "\\right)";
  }

  /** Side by side, a number and a fraction would read as a mixed number. */
  private static String product(String left, String right) {
    boolean ambiguous =
        Character.isDigit(right.charAt(0))
            || (right.startsWith("\\frac") && Character.isDigit(left.charAt(left.length() - 1)));
    return left + (ambiguous ? " \\cdot " : " ") + right;
  }

  private static String base(Expr base) {
    String plain = print(base);
    return base instanceof Expr.Operation || plain.contains("^") ? bracket(plain) : plain;
  }

  private static String exponent(Expr exponent) {
    return exponent instanceof Expr.Operation fraction && fraction.operator() == Operator.DIVIDE
        ? print(fraction.first(), Precedence.PRODUCT)
            + "/"
            + print(fraction.last(), Precedence.POWER)
        : print(exponent);
  }
}
