package io.samd.reports.markup;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names and numbers in a document's prose that must not break across lines. */
final class Phrases {
  /** A longer one could not fit a phone's screen. */
  private static final int LONGEST = 28;

  /** A line that is a listing, a formula, a picture or a setting, and so is no prose. */
  private static final Pattern NO_PROSE = Pattern.compile("( |\\{}|:|image::|ifndef::).*|\\[.*]");

  /**
   * A link's target, code and a character reference match too, so that nothing within them does.
   */
  private static final Pattern PHRASE =
      Pattern.compile(
          """
          (?x) (link:\\S+?\\[ | ``.*?`` | &\\#\\d+;)
          | (?: (?:Lemma|Theorem|Corollary)\\  | (?<![\\p{L}\\p{N}_])\\p{L}₂?\\ =\\  | (?<=[\\ (])-(?=\\d) )?
            [\\p{L}\\p{N}]++ (?: (?:[-.,]|\\ ±\\ ) [\\p{L}\\p{N}]++ )*+
            (?: (?<=\\d)\\  \\p{Ll}{2,12}+ (?:-\\p{Ll}++)?+ (?![\\p{L}\\p{N}]) )?
          """);

  private static final Pattern FRAGILE = Pattern.compile("[-\\d]");

  private Phrases() {}

  /** The AsciiDoc with each such phrase in the role {@code whole}, which HTML keeps together. */
  static String marked(String source) {
    return replaced(source, phrase -> "[.whole]##" + phrase + "##");
  }

  /** The same for a PDF, which has only spaces and hyphens that do not break. */
  static String glued(String source) {
    return replaced(source, phrase -> phrase.replace(' ', '\u00a0').replace('-', '\u2011'));
  }

  private static String replaced(String source, UnaryOperator<String> keepWhole) {
    return source
        .lines()
        .map(line -> NO_PROSE.matcher(line).matches() ? line : replacedIn(line, keepWhole))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String replacedIn(String prose, UnaryOperator<String> keepWhole) {
    return PHRASE
        .matcher(prose)
        .replaceAll(
            match -> {
              String phrase = match.group();
              boolean fragile =
                  match.group(1) == null
                      && phrase.length() <= LONGEST
                      && FRAGILE.matcher(phrase).find();
              return fragile ? Matcher.quoteReplacement(keepWhole.apply(phrase)) : "$0";
            });
  }
}
