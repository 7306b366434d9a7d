package io.samd.reports.markup;

import io.samd.core.Internal;
import java.util.regex.Pattern;

/**
 * A run of inline AsciiDoc. The only way in is through {@link #of}, which escapes, so no text can
 * become markup.
 */
@Internal
public final class Text {
  /** Control codes, line ends and the marks that reorder what follows them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]");

  /**
   * Every ASCII sign, but for those that are inert where they stand. Leaving these alone keeps the
   * source readable.
   */
  private static final Pattern ACTIVE =
      Pattern.compile(
          """
      (?x) [\\p{Punct}&&[^,%?().:/=-]]
      | ^[^\\p{L}\\p{N}]                   # a list item, a title, a comment
      | (?<=^\\w{1,20})[.):](?=\\ |$)       # "1. ", "iv) ", "NOTE: "
      | (?<=\\.)\\. | (?<=-)- | :(?!\\ ) | (?<=\\()\\(
      | (?<=\\((?:C|R|TM))\\)
      """);

  /** An escaped _ or ^, and what it lowers or raises. */
  private static final Pattern SCRIPT =
      Pattern.compile("&#(95|94);(&#42;|\\p{Alnum}′?|\\([\\p{Alnum}/]+\\))");

  private final String source;

  private Text(String source) {
    this.source = source;
  }

  /** Text that shows exactly as given, on one line. */
  public static Text of(String plain) {
    String line = printable(plain).replaceAll(" +", " ").trim();
    return new Text(
        line.isEmpty()
            ? "{empty}"
            : ACTIVE.matcher(line).replaceAll(sign -> "&#" + sign.group().codePointAt(0) + ";"));
  }

  /** The text with a space for each character that has no glyph. */
  public static String printable(String plain) {
    return UNPRINTABLE.matcher(plain).replaceAll(" ");
  }

  public static Text strong(String plain) {
    return new Text("**" + of(plain).source + "**");
  }

  public static Text code(String plain) {
    return new Text("``" + of(plain).source + "``");
  }

  /** A verdict's word in its colour. */
  public static Text badge(Tone tone, String plain) {
    return new Text("[." + tone.role() + "]**" + of(plain).source + "**");
  }

  /** Smaller, greyer text. */
  public static Text aside(String plain) {
    return aside(of(plain));
  }

  public static Text aside(Text text) {
    return new Text("[.aside]__" + text.source + "__");
  }

  /** Mathematics in plain text, whose x_i and x^(2r) become a subscript and a superscript. */
  public static Text scripted(String plain) {
    return new Text(
        SCRIPT
            .matcher(of(plain).source)
            .replaceAll(
                script -> {
                  String mark = script.group(1).equals("95") ? "~" : "^";
                  return mark + script.group(2).replaceAll("[()]", "") + mark;
                }));
  }

  static Text download(String file, String plain) {
    return new Text("link:" + file + "[" + of(plain).source + "]");
  }

  /** This, a space, and more. */
  public Text then(Text more) {
    return new Text(source + " " + more.source);
  }

  public Text then(String plain) {
    return plain.isBlank() ? this : then(of(plain));
  }

  /** This, with more on the next line. */
  public Text over(Text more) {
    return new Text(source + " +\n" + more.source);
  }

  String source() {
    return source;
  }
}
