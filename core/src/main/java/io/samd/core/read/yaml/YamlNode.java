package io.samd.core.read.yaml;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Limits;
import io.samd.core.io.Spelling;
import io.samd.core.read.text.TextFile;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;

/**
 * A value in a YAML or JSON file: its text as typed, and where it stands. Each accessor returns the
 * value as one type or refuses it, naming the file, the line and the key.
 */
@Internal
public final class YamlNode {
  @Internal
  public enum Kind {
    BLANK,
    NULL,
    SCALAR,
    LIST,
    MAP
  }

  private final Kind kind;
  private final String where;
  private final String key;
  private final String text;
  private final List<YamlNode> children;
  private final String path;

  public YamlNode(Kind kind, String where, String text, List<YamlNode> children) {
    this(kind, where, "", text, List.copyOf(children), "");
  }

  private YamlNode(
      Kind kind, String where, String key, String text, List<YamlNode> children, String path) {
    this.kind = kind;
    this.where = where;
    this.key = key;
    this.text = text;
    this.children = children;
    this.path = path;
  }

  public static YamlNode read(Path file) {
    return parse(TextFile.read(file, Limits.STUDY_BYTES, note -> {}), file.toString());
  }

  /** Reads YAML or JSON; {@code name} stands for the file in messages. */
  public static YamlNode parse(String text, String name) {
    return YamlParser.document(text, name);
  }

  /** The file and the line, as in {@code study.yaml:12}. */
  public String where() {
    return where;
  }

  /** The key that this value stands under, as typed. */
  public String key() {
    return key;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isMap() {
    return kind == Kind.MAP;
  }

  /** An error whose message is the place, the key's path and then {@code problem}. */
  public InputException error(String problem) {
    return new InputException(
        where + ": " + (path.isEmpty() ? "the top level" : path) + " " + problem);
  }

  public String text() {
    if (kind != Kind.SCALAR) {
      throw expected(isList() || isMap() ? "text (put it in quotes)" : "text");
    }
    return text;
  }

  public double number() {
    BigFraction exact = exact();
    double value = Numerals.round(exact);
    if (Double.isInfinite(value) || (Math.abs(value) < Double.MIN_NORMAL && exact.signum() != 0)) {
      throw expected("between 1e-307 and 1e308 in size");
    }
    return value;
  }

  /** A whole number, however it is written: 64, 64.0, 6.4e1. */
  public long whole() {
    requireUnambiguous(true);
    BigFraction exact = exact();
    if (!exact.getDenominator().equals(BigInteger.ONE)) {
      throw expected("a whole number");
    }
    if (exact.getNumerator().bitLength() >= Long.SIZE) {
      throw expected("below 9.2e18 in size");
    }
    return exact.getNumerator().longValueExact();
  }

  public boolean flag() {
    return switch (trimmed().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw expected("true or false");
    };
  }

  /** One of the words, in its own spelling. */
  public String word(List<String> words) {
    String choices = String.join(", ", words);
    if (kind != Kind.SCALAR) {
      throw expected("one of " + choices);
    }
    return Spelling.match(trimmed(), words)
        .orElseThrow(
            () ->
                error(
                    "cannot be %s; the nearest is %s (choose from %s)"
                        .formatted(Spelling.quote(text), Spelling.nearest(text, words), choices)));
  }

  public List<YamlNode> items() {
    if (kind != Kind.LIST && kind != Kind.BLANK) {
      throw expected("a list");
    }
    List<YamlNode> items = new ArrayList<>();
    for (YamlNode child : children) {
      items.add(child.at(path + "[" + items.size() + "]"));
    }
    return items;
  }

  /** The values of a mapping whose keys are free, in order. A null value counts as left out. */
  public Map<String, YamlNode> fields() {
    return fields(child -> child.key);
  }

  /** The values of a mapping under the known keys' own spellings. Any other key is an error. */
  public Map<String, YamlNode> fields(Collection<String> known) {
    return fields(known, key -> "");
  }

  /** The same, where {@code home} ends the message about a key that belongs in another section. */
  public Map<String, YamlNode> fields(Collection<String> known, UnaryOperator<String> home) {
    return fields(
        child -> Spelling.match(child.key, known).orElseThrow(() -> unknown(child, known, home)));
  }

  private Map<String, YamlNode> fields(Function<YamlNode, String> naming) {
    if (kind != Kind.MAP && kind != Kind.BLANK) {
      throw expected("lines of key: value");
    }
    Map<String, YamlNode> fields = new LinkedHashMap<>();
    for (YamlNode child : children) {
      String name = naming.apply(child);
      YamlNode field = child.at(path.isEmpty() ? name : path + "." + name);
      YamlNode earlier = fields.put(name, field);
      if (earlier != null) {
        throw field.error("is a duplicate key; it is also at " + earlier.where);
      }
    }
    fields.values().removeIf(field -> field.kind == Kind.NULL);
    return fields;
  }

  private InputException unknown(
      YamlNode child, Collection<String> known, UnaryOperator<String> home) {
    String hint;
    if (child.kind == Kind.BLANK && child.key.matches("\\d[\\d.eE+-]*")) {
      hint = "inside { } a comma ends a value, so write 0.5 for 0,5 and 1000 for 1,000";
    } else if (child.kind == Kind.BLANK
        && child.key.matches(".*[ )].*")
        && !child.key.contains(":")) {
      hint = "inside { } a comma ends a value, so put text or a formula that holds one in quotes";
    } else if (child.key.contains(":")) {
      hint = "put a space after the colon";
    } else {
      hint = "the nearest key is \"" + Spelling.nearest(child.key, known) + '"';
      if (known.contains("stream") || path.matches("network|stream|problem|constants|algorithm")) {
        hint += home.apply(child.key);
      }
    }
    String section = path.isEmpty() ? "" : " in " + path;
    return new InputException(
        "%s: unknown key %s%s; %s"
            .formatted(child.where, Spelling.quote(child.key), section, hint));
  }

  public BigFraction exact() {
    requireUnambiguous(false);
    if (Numerals.notFinite(trimmed())) {
      throw error(
          "must be a finite number, not "
              + (text.toLowerCase(Locale.ROOT).contains("nan") ? "NaN" : "infinity"));
    }
    return Numerals.parse(trimmed()).orElseThrow(() -> expected("a number"));
  }

  /** Whether the text is meant as a number, even one that {@link #number} will refuse. */
  public boolean looksNumeric() {
    String typed = trimmed();
    return Numerals.notFinite(typed)
        || Numerals.mayBeThousands(typed)
        || Numerals.parse(typed).isPresent();
  }

  private void requireUnambiguous(boolean whole) {
    String typed = trimmed();
    if (Numerals.mayBeThousands(typed) && (whole || typed.contains(","))) {
      BigDecimal small = new BigDecimal(typed.replace(',', '.')).stripTrailingZeros();
      throw error(
          "is ambiguous: for %s write %s or %s"
              .formatted(typed, typed.replaceAll("[.,]", ""), small.toPlainString()));
    }
  }

  public InputException expected(String wanted) {
    return error(
        switch (kind) {
          case BLANK, NULL -> "has no value; it must be " + wanted;
          case SCALAR -> "must be " + wanted + ", not " + Spelling.quote(text);
          case LIST -> "must be " + wanted + ", not a list";
          case MAP -> "must be " + wanted + ", not a mapping";
        });
  }

  public String trimmed() {
    return trim(text);
  }

  /** Also drops the no-break spaces that come with text pasted from the web. */
  public static String trim(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
  }

  public Kind kind() {
    return kind;
  }

  public List<YamlNode> children() {
    return children;
  }

  public YamlNode under(String newKey, String newWhere) {
    return new YamlNode(kind, newWhere, newKey, text, children, path);
  }

  public YamlNode at(String newPath) {
    return new YamlNode(kind, where, key, text, children, newPath);
  }
}
