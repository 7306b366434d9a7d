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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The labels of a data set, all numbers or all text, and how they become the loss's y. */
final class Labels {
  private static final int MOST_LISTED = 6;

  private final Source source;
  private final String name;
  private final String owner;
  private final boolean foldsSpellings;
  private final List<String> texts = new ArrayList<>();
  private final DoubleStream.Builder numbers = DoubleStream.builder();
  private List<String> classes = List.of();
  private @Nullable String positive;

  /** {@code name} names the labels in a saved model, and {@code owner} in messages. */
  Labels(Source source, String name, String owner, boolean foldsSpellings) {
    this.name = name;
    this.foldsSpellings = foldsSpellings;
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
   * What a category is without its letter case, its width and a final full stop. One letter stays
   * as it is.
   */
  static String folded(String text) {
    return text.length() < 2
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.$", "");
  }

  /** Gives the spellings of one class, such as Yes and yes, the one that came first. */
  private void mergeSpellings() {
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
    if (foldsSpellings) {
      mergeSpellings();
    }
    classes =
        texts.isEmpty()
            ? Arrays.stream(values).distinct().sorted().mapToObj(Labels::text).toList()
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
    String chosen = choosePositive();
    positive = chosen;
    double[] signs =
        written(values).stream().mapToDouble(label -> label.equals(chosen) ? 1 : -1).toArray();
    long count = Arrays.stream(signs).filter(sign -> sign > 0).count();
    if (!classes.equals(List.of("-1", "1")) || !chosen.equals("1")) {
      source.note(
          "%s has the positive class %s (%s rows), against %s (%s rows)",
          owner,
          DelimitedText.quote(chosen),
          Numbers.count(count),
          listed(classes.stream().filter(other -> !other.equals(chosen)).toList()),
          Numbers.count(signs.length - count));
    }
    return signs;
  }

  /** The same for held-out rows, by the classes that {@code training} found in its targets. */
  double[] targetsLike(Labels training) {
    double[] values = numbers.build().toArray();
    if (training.positive == null) {
      return values;
    }
    UnaryOperator<String> key = foldsSpellings && !texts.isEmpty() ? Labels::folded : text -> text;
    Map<String, Double> signs = new HashMap<>();
    training.classes.forEach(
        known -> signs.put(key.apply(known), known.equals(training.positive) ? 1.0 : -1.0));
    // Where one class stands against all the others, a new one is among those others.
    boolean open = training.classes.size() > 2;
    return written(values).stream()
        .mapToDouble(
            label -> {
              Double sign = signs.get(key.apply(label));
              if (sign == null && !open) {
                throw source.error(
                    ": %s has %s, but the training rows have only %s",
                    owner, DelimitedText.quote(label), listed(training.classes));
              }
              return sign == null ? -1 : sign;
            })
        .toArray();
  }

  String name() {
    return name;
  }

  /** The class that {@link #targets} made +1; null where the labels are amounts. */
  @Nullable String positive() {
    return positive;
  }

  private List<String> written(double[] values) {
    return texts.isEmpty() ? Arrays.stream(values).mapToObj(Labels::text).toList() : texts;
  }

  private String choosePositive() {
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
    String typed = texts.isEmpty() && Double.isFinite(number) ? text(number + 0.0) : wanted.strip();
    List<String> matches =
        classes.contains(typed)
            ? List.of(typed)
            : classes.stream()
                .filter(known -> folded(known).equalsIgnoreCase(folded(typed)))
                .toList();
    if (matches.size() != 1) {
      throw source.error(
          ": %s has no value %s to take as positive; it has %s",
          owner, DelimitedText.quote(wanted), listed(classes));
    }
    return matches.get(0);
  }

  private static String text(double value) {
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
