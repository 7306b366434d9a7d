package io.samd.core.read.data;

import io.samd.core.Numbers;
import io.samd.core.read.text.DelimitedText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The labels of a data set, all numbers or all text, and how they become the loss's y. */
final class Labels {
  private static final int MOST_LISTED = 6;

  private final Source source;
  private final String owner;
  private final List<String> texts = new ArrayList<>();
  private final DoubleStream.Builder numbers = DoubleStream.builder();

  /** {@code owner} names the labels in messages. */
  Labels(Source source, String owner) {
    this.source = source;
    this.owner = owner;
  }

  void add(double number) {
    numbers.add(number + 0.0);
  }

  void add(String text) {
    texts.add(text);
  }

  /**
   * What a category is without its letter case, its width, single quotes and a final full stop. One
   * letter stays as it is.
   */
  static String folded(String text) {
    return text.length() < 2
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("^'|[.']$", "");
  }

  /** Gives the spellings of one class, such as Yes and yes, the one that came first. */
  void mergeSpellings() {
    Map<String, String> first = new HashMap<>();
    Map<String, String> merged = new LinkedHashMap<>();
    texts.replaceAll(
        text ->
            merged.computeIfAbsent(
                text, typed -> first.computeIfAbsent(folded(typed), key -> typed)));
    merged.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(entry.getValue()))
        .findFirst()
        .ifPresent(
            entry ->
                source.note(
                    "%s has spellings such as %s and %s, taken as one class; listing it under categorical: keeps them apart",
                    owner,
                    DelimitedText.quote(entry.getValue()),
                    DelimitedText.quote(entry.getKey())));
  }

  /** The numbers themselves for a regression, and otherwise ±1. Call it once. */
  double[] targets() {
    double[] values = numbers.build().toArray();
    if (texts.isEmpty() && source.spec().regression()) {
      return values;
    }
    List<String> labels =
        texts.isEmpty() ? Arrays.stream(values).mapToObj(Labels::name).toList() : texts;
    List<String> classes =
        texts.isEmpty()
            ? Arrays.stream(values).distinct().sorted().mapToObj(Labels::name).toList()
            : texts.stream()
                .distinct()
                .sorted(
                    Comparator.comparingDouble(LibsvmReader::number)
                        .thenComparing(String.CASE_INSENSITIVE_ORDER))
                .toList();
    if (classes.size() < 2) {
      throw source.error(
          ": %s has only the value %s, and two classes are needed", owner, listed(classes));
    }
    String positive = positive(classes);
    double[] signs =
        labels.stream().mapToDouble(label -> label.equals(positive) ? 1 : -1).toArray();
    long count = Arrays.stream(signs).filter(sign -> sign > 0).count();
    if (!classes.equals(List.of("-1", "1")) || !positive.equals("1")) {
      source.note(
          "%s has the positive class %s (%s rows), against %s (%s rows)",
          owner,
          DelimitedText.quote(positive),
          Numbers.count(count),
          listed(classes.stream().filter(other -> !other.equals(positive)).toList()),
          Numbers.count(signs.length - count));
    }
    return signs;
  }

  private String positive(List<String> classes) {
    String wanted = source.spec().positive();
    if (wanted == null) {
      if (classes.size() > 2) {
        throw source.error(
            ": %s has %s values (%s), and a classifier needs two; name one class with positive:, or another column with label:%s",
            owner,
            Numbers.count(classes.size()),
            listed(classes),
            texts.isEmpty() ? ", or use loss: squares" : "");
      }
      return classes.get(1);
    }
    double number = LibsvmReader.number(wanted.strip());
    String typed = texts.isEmpty() && Double.isFinite(number) ? name(number + 0.0) : wanted.strip();
    List<String> matches =
        classes.contains(typed)
            ? List.of(typed)
            : classes.stream()
                .filter(name -> folded(name).equalsIgnoreCase(folded(typed)))
                .toList();
    if (matches.size() != 1) {
      throw source.error(
          ": %s has no value %s to take as positive; it has %s",
          owner, DelimitedText.quote(wanted), listed(classes));
    }
    return matches.get(0);
  }

  private static String name(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  private static String listed(List<String> classes) {
    return classes.stream()
            .limit(MOST_LISTED)
            .map(DelimitedText::quote)
            .collect(Collectors.joining(", "))
        + (classes.size() > MOST_LISTED ? ", …" : "");
  }
}
