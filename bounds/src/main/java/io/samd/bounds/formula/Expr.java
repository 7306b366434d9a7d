package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula: an immutable tree that is written once, and then evaluated, printed and analysed. */
@Internal
public sealed interface Expr {
  Expr ZERO = number(0);
  Expr ONE = number(1);

  /** A decimal that is not negative, so that each formula has one tree. */
  @Internal
  final class Literal implements Expr {
    private final BigDecimal decimal;
    private final Real value;

    Literal(BigDecimal decimal) {
      this.decimal = decimal.stripTrailingZeros();
      this.value = Real.of(decimal);
    }

    public BigDecimal decimal() {
      return decimal;
    }

    public Real value() {
      return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Literal literal && decimal.compareTo(literal.decimal) == 0;
    }

    @Override
    public int hashCode() {
      return decimal.hashCode();
    }

    @Override
    public String toString() {
      return decimal.toString();
    }
  }

  @Internal
  record Variable(Symbol symbol) implements Expr {}

  @Internal
  record Operation(Operator operator, List<Expr> arguments) implements Expr {
    public Operation {
      arguments = List.copyOf(arguments);
    }

    public Expr first() {
      return arguments.get(0);
    }

    public Expr last() {
      return arguments.get(arguments.size() - 1);
    }
  }

  /** A part with a name of its own, such as Ξ_s. It prints as the name and is evaluated once. */
  @Internal
  record Named(String name, String latex, Expr body) implements Expr {}

  static Expr number(BigDecimal value) {
    return value.signum() < 0
        ? apply(Operator.NEGATE, new Literal(value.negate()))
        : new Literal(value);
  }

  static Expr number(long value) {
    return number(BigDecimal.valueOf(value));
  }

  static Expr of(Symbol symbol) {
    return new Variable(symbol);
  }

  static Expr apply(Operator operator, Expr... arguments) {
    return new Operation(operator, List.of(arguments));
  }

  /** Gives a name to a formula, which may use the names of the parts. */
  static Named define(String name, String latex, String formula, Named... parts) {
    return new Named(name, latex, Parser.parse(formula, parts));
  }

  default Expr plus(Expr other) {
    return apply(Operator.ADD, this, other);
  }

  default Expr minus(Expr other) {
    return apply(Operator.SUBTRACT, this, other);
  }

  default Expr times(Expr other) {
    return apply(Operator.MULTIPLY, this, other);
  }

  default Expr over(Expr other) {
    return apply(Operator.DIVIDE, this, other);
  }

  default Expr pow(Expr other) {
    return apply(Operator.POWER, this, other);
  }

  /** This node and all below it, the parts before the whole. */
  default List<Expr> nodes() {
    List<Expr> found = new ArrayList<>();
    collect(this, found);
    return found;
  }

  private static void collect(Expr expr, List<Expr> found) {
    if (expr instanceof Named named) {
      collect(named.body(), found);
    } else if (expr instanceof Operation operation) {
      operation.arguments().forEach(argument -> collect(argument, found));
    }
    found.add(expr);
  }

  default Set<Symbol> symbols() {
    Set<Symbol> found = EnumSet.noneOf(Symbol.class);
    for (Expr node : nodes()) {
      if (node instanceof Variable variable) {
        found.add(variable.symbol());
      }
    }
    return found;
  }

  /** The named parts, each once and before those that use it. */
  default List<Named> definitions() {
    return nodes().stream()
        .filter(Named.class::isInstance)
        .map(Named.class::cast)
        .distinct()
        .toList();
  }

  /** The terms of the outermost sum. */
  default List<Expr> terms() {
    if (this instanceof Named named) {
      return named.body().terms();
    }
    return this instanceof Operation sum && sum.operator() == Operator.ADD
        ? Stream.concat(sum.first().terms().stream(), sum.last().terms().stream()).toList()
        : List.of(this);
  }

  /** Rebuilds the tree from the leaves up, passing each node through the rule. */
  default Expr rewrite(UnaryOperator<Expr> rule) {
    if (this instanceof Named named) {
      return rule.apply(new Named(named.name(), named.latex(), named.body().rewrite(rule)));
    }
    if (this instanceof Operation operation) {
      List<Expr> arguments = new ArrayList<>();
      for (Expr argument : operation.arguments()) {
        arguments.add(argument.rewrite(rule));
      }
      return rule.apply(new Operation(operation.operator(), arguments));
    }
    return rule.apply(this);
  }

  default Expr substitute(Symbol symbol, Expr replacement) {
    return rewrite(
        node ->
            node instanceof Variable variable && variable.symbol() == symbol ? replacement : node);
  }

  /** Replaces the part of this name. */
  default Expr substitute(Named part, Expr replacement) {
    return rewrite(
        node ->
            node instanceof Named named && named.name().equals(part.name()) ? replacement : node);
  }

  /** With every named part written out. */
  default Expr expanded() {
    return rewrite(node -> node instanceof Named named ? named.body() : node);
  }
}
