package io.samd.bounds.formula;

import io.samd.core.InputException;
import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads formulas by recursive descent, with the usual precedence: −x^2 is −(x^2), and a^b^c is
 * a^(b^c). A fault is an {@link InputException} that gives the column.
 */
@Internal
public final class Parser {
  static final int MOST_CHARACTERS = 4000;
  static final int MOST_NESTING = 64;

  /** Keeps a long flat sum, which is a deep tree, well within the stack. */
  static final int MOST_OPERATIONS = 500;

  private static final Map<String, Operator> FUNCTIONS =
      Map.of(
          "sqrt",
          Operator.SQRT,
          "log",
          Operator.LOG,
          "ln",
          Operator.LOG,
          "exp",
          Operator.EXP,
          "abs",
          Operator.ABS,
          "floor",
          Operator.FLOOR,
          "ceil",
          Operator.CEIL,
          "min",
          Operator.MIN,
          "max",
          Operator.MAX,
          "geo",
          Operator.GEO);
  private static final Map<String, Integer> LOGARITHMS = Map.of("log2", 2, "log10", 10);

  private final Tokens tokens;
  private final List<Expr.Named> parts;
  private int nesting;
  private int operations;

  private Parser(String text, List<Expr.Named> parts) {
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(
          "a formula may have "
              + MOST_CHARACTERS
              + " characters at most, and this has "
              + text.length());
    }
    this.tokens = new Tokens(text);
    this.parts = parts;
  }

  /** A formula in the symbols and in the names of these parts. */
  public static Expr parse(String text, Expr.Named... parts) {
    Parser parser = new Parser(text, List.of(parts));
    Expr formula = parser.sum();
    parser.end();
    return formula;
  }

  /** Comparisons that must all hold, as in {@code 0 < M <= sigma and gamma <= 1/(2*L)}. */
  public static List<Comparison> parseCondition(String text, Expr.Named... parts) {
    Parser parser = new Parser(text, List.of(parts));
    List<Comparison> all = new ArrayList<>();
    do {
      Expr left = parser.sum();
      Comparison.Relation relation = parser.relation();
      if (relation == null) {
        throw parser.tokens.unexpected("a comparison such as <=");
      }
      for (; relation != null; relation = parser.relation()) {
        Expr right = parser.sum();
        all.add(new Comparison(left, relation, right));
        left = right;
      }
    } while (parser.tokens.take("and", "&&", ","));
    parser.end();
    return List.copyOf(all);
  }

  private Comparison.@Nullable Relation relation() {
    if (tokens.take("<=", "≤")) {
      return Comparison.Relation.AT_MOST;
    }
    if (tokens.take(">=", "≥")) {
      return Comparison.Relation.AT_LEAST;
    }
    if (tokens.take("==", "=")) {
      return Comparison.Relation.EQUAL;
    }
    if (tokens.take("<")) {
      return Comparison.Relation.BELOW;
    }
    return tokens.take(">") ? Comparison.Relation.ABOVE : null;
  }

  private void end() {
    if (!tokens.atEnd()) {
      throw tokens.unexpected("an operator such as *");
    }
  }

  private Expr apply(Operator operator, Expr... arguments) {
    if (++operations > MOST_OPERATIONS) {
      throw tokens.error(
          tokens.position(), "a formula may have " + MOST_OPERATIONS + " operations at most");
    }
    return Expr.apply(operator, arguments);
  }

  private Expr sum() {
    Expr left = product();
    while (true) {
      if (tokens.take("+")) {
        left = apply(Operator.ADD, left, product());
      } else if (tokens.take("-")) {
        left = apply(Operator.SUBTRACT, left, product());
      } else {
        return left;
      }
    }
  }

  private Expr product() {
    Expr left = signed();
    while (true) {
      if (tokens.take("*")) {
        left = apply(Operator.MULTIPLY, left, signed());
      } else if (tokens.take("/")) {
        left = apply(Operator.DIVIDE, left, signed());
      } else {
        return left;
      }
    }
  }

  /** Every recursion passes through here, so this is where nesting is counted. */
  private Expr signed() {
    if (nesting++ > MOST_NESTING) {
      throw tokens.error(tokens.position(), "a formula may nest " + MOST_NESTING + " deep at most");
    }
    Expr result;
    if (tokens.take("-")) {
      result = apply(Operator.NEGATE, signed());
    } else if (tokens.take("+")) {
      result = signed();
    } else if (tokens.take("√")) {
      result = apply(Operator.SQRT, signed());
    } else {
      result = power();
    }
    nesting--;
    return result;
  }

  private Expr power() {
    Expr base = atom();
    if (tokens.take("²")) {
      return apply(Operator.POWER, base, Expr.number(2));
    }
    if (tokens.take("³")) {
      return apply(Operator.POWER, base, Expr.number(3));
    }
    return tokens.take("^", "**") ? apply(Operator.POWER, base, signed()) : base;
  }

  private Expr atom() {
    if (tokens.atNumber()) {
      return Expr.number(tokens.number());
    }
    if (tokens.take("(")) {
      Expr inner = sum();
      close();
      return inner;
    }
    if (!tokens.atName()) {
      throw tokens.unexpected("a number, a symbol or '('");
    }
    int start = tokens.position();
    String name = tokens.name();
    if (FUNCTIONS.containsKey(name) || LOGARITHMS.containsKey(name)) {
      return call(name, start);
    }
    for (Expr.Named part : parts) {
      if (part.name().equals(name)) {
        return part;
      }
    }
    return Expr.of(Symbol.named(name).orElseThrow(() -> tokens.error(start, unknown(name))));
  }

  private String unknown(String name) {
    return tokens.take("(")
        ? "unknown function '"
            + name
            + "' (there are "
            + String.join(", ", new TreeSet<>(FUNCTIONS.keySet()))
            + ", log2, log10)"
        : "unknown symbol '"
            + name
            + "' (there are "
            + Symbol.list(EnumSet.allOf(Symbol.class))
            + "; a product needs *)";
  }

  private Expr call(String name, int start) {
    if (!tokens.take("(")) {
      throw tokens.unexpected("'(' after " + name);
    }
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (tokens.take(","));
    close();
    Operator operator = FUNCTIONS.getOrDefault(name, Operator.LOG);
    if ((operator == Operator.MIN || operator == Operator.MAX) && arguments.size() > 1) {
      return arguments.stream().reduce((left, right) -> apply(operator, left, right)).orElseThrow();
    }
    if (arguments.size() != operator.arity) {
      throw tokens.error(
          start,
          name
              + " takes "
              + (operator.arity == 1 ? "one argument" : "two arguments")
              + ", not "
              + arguments.size());
    }
    Expr call = apply(operator, arguments.toArray(Expr[]::new));
    Integer base = LOGARITHMS.get(name);
    return base == null
        ? call
        : apply(Operator.DIVIDE, call, apply(Operator.LOG, Expr.number(base)));
  }

  private void close() {
    if (!tokens.take(")")) {
      throw tokens.unexpected("an operator or ')'");
    }
  }
}
