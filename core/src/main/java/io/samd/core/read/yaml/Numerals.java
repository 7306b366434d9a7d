package io.samd.core.read.yaml;

import io.samd.core.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/** Numbers as people type them in a study, read exactly: 1e5, 100_000, 1/2, 0,5 and 0x2A. */
@Internal
public final class Numerals {
  private static final int LONGEST = 1000;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}(([ '’]\\d{3})+([.,]\\d+)?|(,\\d{3}){2,}(\\.\\d+)?|(,\\d{3})+\\.\\d+)");
  private static final Pattern HEX_OR_OCTAL = Pattern.compile("0x\\p{XDigit}+|0o[0-7]+");
  private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?\\.?(nan|inf|infinity|∞)");

  private Numerals() {}

  public static Optional<BigFraction> parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text);
    }
    Optional<BigFraction> bottom =
        decimal(text.substring(slash + 1)).filter(value -> value.signum() != 0);
    return decimal(text.substring(0, slash)).flatMap(top -> bottom.map(top::divide));
  }

  /** Whether the text is like 1,500 or 1.500, which is 1500 in some countries and 1.5 in others. */
  public static boolean mayBeThousands(String text) {
    return ONE_GROUP.matcher(text).matches();
  }

  static boolean notFinite(String text) {
    return NOT_FINITE.matcher(text).matches();
  }

  /** The nearest double. */
  public static double round(BigFraction value) {
    // Both parts are exact as doubles, so one division rounds correctly.
    if (value.getNumerator().bitLength() <= 53 && value.getDenominator().bitLength() <= 53) {
      return value.getNumerator().doubleValue() / value.getDenominator().doubleValue();
    }
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), new MathContext(60))
        .doubleValue();
  }

  private static Optional<BigFraction> decimal(String typed) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    String text = typed.strip();
    if (HEX_OR_OCTAL.matcher(text).matches()) {
      return Optional.of(
          new BigFraction(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8)));
    }
    if (!DECIMAL.matcher(text).matches()) {
      text = text.replace('−', '-').replaceAll("\\h", " ").replaceAll("(?<=\\d)_(?=\\d)", "");
      if (mayBeThousands(text) && text.contains(",")) {
        return Optional.empty();
      }
      if (GROUPED.matcher(text).matches()) {
        String digits = text.replaceAll("[ '’]", "");
        text = digits.equals(text) ? text.replace(",", "") : digits;
      }
      text = text.replace(',', '.');
      if (!DECIMAL.matcher(text).matches()) {
        return Optional.empty();
      }
    }
    BigDecimal value = new BigDecimal(text);
    BigDecimal scaled = value.setScale(Math.max(0, value.scale()));
    return Optional.of(new BigFraction(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale())));
  }
}
