package io.samd.verify.conform;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The first place where a run is not what it should be.
 *
 * @param update counts from 1
 * @param node counts from 0, in W's order
 * @param quantity query, gradient, iterate, output, or samples for a fault in how they were drawn
 * @param coordinate the one that is farthest off, from 0
 * @param allowed how far off rounding could have put it
 * @param description all of this in words
 */
@Internal
public record Difference(
    long update,
    int node,
    String quantity,
    List<Double> expected,
    List<Double> actual,
    @Nullable Integer coordinate,
    @Nullable Double allowed,
    String description) {
  static final String QUERY = "query";
  static final String GRADIENT = "gradient";
  static final String ITERATE = "iterate";
  static final String OUTPUT = "output";
  static final String SAMPLES = "samples";

  private static final int MOST_SHOWN = 6;
  private static final int FEWEST_DIGITS = 6;
  private static final int ALL_DIGITS = 17;

  static String quantity(Sequence sequence) {
    return switch (sequence) {
      case QUERIES -> QUERY;
      case ITERATES -> ITERATE;
      case OUTPUTS -> OUTPUT;
    };
  }

  /** Two points of the same length that lie farther apart than allowed. */
  static Difference ofPoints(
      long update,
      int node,
      String quantity,
      double[] expected,
      double[] actual,
      double allowed,
      int otherNodes) {
    int worst = 0;
    for (int k = 1; k < expected.length; k++) {
      worst = apart(expected[k], actual[k]) > apart(expected[worst], actual[worst]) ? k : worst;
    }
    int digits = FEWEST_DIGITS;
    while (digits < ALL_DIGITS
        && show(expected[worst], digits).equals(show(actual[worst], digits))) {
      digits += 3;
    }
    boolean whole = expected.length <= MOST_SHOWN;
    double off = apart(expected[worst], actual[worst]);
    return new Difference(
        update,
        node,
        quantity,
        list(expected),
        list(actual),
        worst,
        allowed,
        place(update, node)
            + (whole ? "the " : "coordinate " + worst + " of the ")
            + quantity
            + " should be "
            + (whole ? show(expected, digits) : show(expected[worst], digits))
            + " but is "
            + (whole ? show(actual, digits) : show(actual[worst], digits))
            + "."
            + (Double.isFinite(off)
                ? " That is %s off, and the tolerance allows %s."
                    .formatted(Numbers.digits(off, 3), Numbers.digits(allowed, 2))
                : "")
            + (otherNodes == 0
                ? ""
                : otherNodes == 1
                    ? " One more node is wrong there too."
                    : " " + Numbers.count(otherNodes) + " more nodes are wrong there too."));
  }

  /** Any other fault. {@code what} is a clause. */
  static Difference of(
      long update, int node, String quantity, double[] expected, double[] actual, String what) {
    return new Difference(
        update,
        node,
        quantity,
        list(expected),
        list(actual),
        null,
        null,
        place(update, node) + what + ".");
  }

  /** Infinite for a NaN. */
  static double apart(double expected, double actual) {
    double distance = Math.abs(expected - actual);
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }

  private static String place(long update, int node) {
    return "In update " + Numbers.count(update) + " at node " + node + ", ";
  }

  static String show(double[] point) {
    return show(point, FEWEST_DIGITS);
  }

  private static String show(double[] point, int digits) {
    return Arrays.stream(point)
        .limit(MOST_SHOWN)
        .mapToObj(value -> show(value, digits))
        .collect(Collectors.joining(", ", "(", point.length > MOST_SHOWN ? ", …)" : ")"));
  }

  private static String show(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return Numbers.digits(value, digits).replace(",", "");
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
