package io.samd.reports.page;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The decimal strings in which bounds are stored, since they can pass 10³⁰⁸. */
@Internal
public final class Decimal {
  private static final Pattern FORM = Pattern.compile("(-?\\d+(?:\\.\\d+)?)(?:[eE]([-+]?\\d+))?");

  /** Off any scale, yet small enough to count decades with. */
  private static final double FAR = 1e6;

  private Decimal() {}

  /** Not a number for text that is no positive decimal. */
  public static double log10(String decimal) {
    Matcher parts = FORM.matcher(decimal);
    return parts.matches()
        ? Math.log10(Double.parseDouble(parts.group(1)))
            + Math.max(-FAR, Math.min(FAR, exponent(parts)))
        : Double.NaN;
  }

  /** Four digits, as the terminal shows them. */
  public static String brief(String decimal) {
    Matcher parts = FORM.matcher(decimal);
    if (!parts.matches()) {
      return decimal;
    }
    if (Math.abs(exponent(parts)) < 300) {
      return Numbers.brief(Double.parseDouble(decimal));
    }
    return Numbers.brief(Double.parseDouble(parts.group(1))) + "e" + parts.group(2);
  }

  private static double exponent(Matcher parts) {
    return parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2));
  }
}
