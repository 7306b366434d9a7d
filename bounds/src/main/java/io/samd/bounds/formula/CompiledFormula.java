package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * A formula flattened into steps on doubles, for searches that evaluate it very many times. Each
 * distinct part is computed once, and only when it depends on the symbol that varies. It overflows
 * where {@link Values} would not.
 */
@Internal
public final class CompiledFormula {
  private record Step(Operator operator, int first, int last, int target) {}

  private final Map<Expr, Integer> registers = new LinkedHashMap<>();
  private final Map<Symbol, Integer> inputs = new EnumMap<>(Symbol.class);
  private final double[] literals;
  private final Step[] fixed;
  private final Step[] varying;
  private final int result;

  public CompiledFormula(Expr formula, Symbol varies) {
    Expr expanded = formula.expanded();
    registers.put(Expr.of(varies), 0);
    expanded.nodes().forEach(node -> registers.putIfAbsent(node, registers.size()));
    literals = new double[registers.size()];
    boolean[] changes = new boolean[registers.size()];
    changes[0] = true;
    List<Step> steps = new ArrayList<>();
    for (Map.Entry<Expr, Integer> entry : registers.entrySet()) {
      int target = entry.getValue();
      if (entry.getKey() instanceof Expr.Literal literal) {
        literals[target] = literal.value().doubleValue();
      } else if (entry.getKey() instanceof Expr.Variable variable && target != 0) {
        inputs.put(variable.symbol(), target);
      } else if (entry.getKey() instanceof Expr.Operation operation) {
        Step step =
            new Step(
                operation.operator(),
                register(operation.first()),
                register(operation.last()),
                target);
        changes[target] = changes[step.first] || changes[step.last];
        steps.add(step);
      }
    }
    fixed = steps.stream().filter(step -> !changes[step.target]).toArray(Step[]::new);
    varying = steps.stream().filter(step -> changes[step.target]).toArray(Step[]::new);
    result = register(expanded);
  }

  private int register(Expr node) {
    return Objects.requireNonNull(registers.get(node));
  }

  /** The formula as a function of the one symbol, for use by one thread. */
  public DoubleUnaryOperator at(Values values) {
    double[] memory = literals.clone();
    inputs.forEach((symbol, register) -> memory[register] = values.get(symbol));
    run(fixed, memory);
    return x -> {
      memory[0] = x;
      run(varying, memory);
      return memory[result];
    };
  }

  private static void run(Step[] steps, double[] memory) {
    for (Step step : steps) {
      memory[step.target] = step.operator.apply(memory[step.first], memory[step.last]);
    }
  }
}
