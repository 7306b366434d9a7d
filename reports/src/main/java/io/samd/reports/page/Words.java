package io.samd.reports.page;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Scheme;
import io.samd.reports.markup.Text;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.advice.Units;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Small pieces of English. */
@Internal
public final class Words {
  private static final double ROUNDING = 1e-12;

  private Words() {}

  /** "1 node", "64 nodes". */
  public static String count(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few of so many names: "a, b, c and 9 more". */
  public static String some(List<String> names, int total) {
    int shown = Math.min(names.size(), total <= 5 ? 5 : 4);
    List<String> parts = new ArrayList<>(names.subList(0, shown));
    if (total > shown) {
      parts.add(Numbers.count(total - shown) + " more");
    }
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  public static String some(List<String> names) {
    return some(names, names.size());
  }

  /** A mean with half the width of its interval, where there is one. */
  public static String estimate(Estimate estimate) {
    return Numbers.digits(estimate.mean(), 3)
        + (estimate.high() - estimate.mean() > ROUNDING * estimate.mean()
            ? " ± " + Numbers.digits(estimate.high() - estimate.mean(), 2)
            : "");
  }

  /** A held-out score for a table: "91.2% accuracy", "0.74 RMSE". */
  public static String score(String metric, Estimate score) {
    return Units.value(metric, score.mean()) + " " + Units.name(metric);
  }

  /**
   * How one gap stands to another, to follow it: " (3.1 times less)", or nothing if either is 0.
   */
  public static String against(double gap, double other) {
    double times = Math.max(gap, other) / Math.min(gap, other);
    if (!Double.isFinite(times)) {
      return "";
    }
    if (times < 1.05) {
      return " (about the same)";
    }
    return " (" + Numbers.digits(times, 2) + (gap < other ? " times less)" : " times more)");
  }

  public static String diverged(long diverged, long trials) {
    return Numbers.count(diverged) + " of " + count(trials, "trial") + " diverged";
  }

  /** "1.57×". */
  public static String factor(double factor) {
    return Numbers.digits(factor, 3) + "×";
  }

  /** A whole number in full, and any other to enough digits to tell a λ₂ from 1. */
  public static String precise(double value) {
    return value == Math.rint(value) && value < 1e18
        ? Numbers.count((long) value)
        : Numbers.digits(value, value > 0.999 && value < 1 ? 12 : 6);
  }

  public static String capitalised(String text) {
    return text.matches("(?!samd)([a-z]{2}|a ).*")
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /** A claim's name in prose, with whose it is: "the paper's Lemma 2 (mean noise)". */
  public static String claim(Finding finding) {
    if (finding.origin() == Origin.USER) {
      return "your claim “" + finding.claim() + "”";
    }
    List<String> parts = List.of(finding.claim().replace('-', ' ').split("/", 2));
    String part = parts.size() == 1 ? "" : " (" + parts.get(1).replace("/", ": ") + ")";
    String head = parts.get(0);
    boolean numbered = head.matches("(lemma|theorem) \\d");
    if (finding.origin() == Origin.SHARP) {
      return numbered
          ? "samd's version of " + capitalised(head) + part
          : "samd's bound " + finding.claim();
    }
    if (numbered) {
      return "the paper's " + capitalised(head) + part;
    }
    return head.equals("assumption") ? "an assumption" + part : "the claim " + finding.claim();
  }

  /** Empty for an id from a later samd. */
  public static Optional<Scheme> schemeNamed(String id) {
    return Arrays.stream(Scheme.values()).filter(scheme -> scheme.id().equals(id)).findFirst();
  }

  /** A scheme's name in prose, from its id. */
  public static String scheme(String id) {
    return schemeNamed(id).map(Scheme::label).orElse(id);
  }

  public static String known(@Nullable Double value) {
    return value == null ? "–" : Numbers.brief(value);
  }

  public static List<Text> cells(String... cells) {
    return Arrays.stream(cells).map(Text::of).toList();
  }
}
