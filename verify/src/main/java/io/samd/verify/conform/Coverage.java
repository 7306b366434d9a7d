package io.samd.verify.conform;

import io.samd.core.Numbers;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a search has compared, and what the program has skipped. */
final class Coverage {
  private static final int MOST_REASONS = 10;

  private final Map<CaseKind, Integer> compared = new EnumMap<>(CaseKind.class);
  private final Map<CaseKind, Integer> skipped = new EnumMap<>(CaseKind.class);
  private final Map<String, Integer> reasons = new LinkedHashMap<>();
  private final Map<Size, Integer> largest = new EnumMap<>(Size.class);
  private final Set<String> mirrors = new LinkedHashSet<>();
  private final Set<String> domains = new LinkedHashSet<>();
  private final Map<CaseKind, Duration> times = new EnumMap<>(CaseKind.class);
  private long updates;

  void addCompared(ConformanceCase each, long judged) {
    compared.merge(each.kind(), 1, Integer::sum);
    updates += judged;
    for (Size size : Size.values()) {
      if ((size != Size.ROUNDS || each.scheme().networked())
          && (size != Size.NODES || !each.scheme().centralized())) {
        largest.merge(size, size == Size.UPDATES ? (int) judged : each.size(size), Math::max);
      }
    }
    mirrors.add(each.geometry().mirror);
    domains.add(each.geometry().domain);
  }

  void addSkipped(ConformanceCase each, String reason) {
    skipped.merge(each.kind(), 1, Integer::sum);
    boolean listed = reasons.size() < MOST_REASONS || reasons.containsKey(reason);
    reasons.merge(listed ? reason : "other reasons", 1, Integer::sum);
  }

  void addTime(CaseKind kind, Duration time) {
    times.merge(kind, time, Duration::plus);
  }

  /** A line for each kind of which every case was skipped, unless all kinds were. */
  List<String> gaps() {
    return skipped.keySet().stream()
        .filter(kind -> !compared.isEmpty() && !compared.containsKey(kind))
        .map(kind -> "the program skipped every " + kind.id() + " case")
        .toList();
  }

  int cases() {
    return compared.values().stream().mapToInt(count -> count).sum();
  }

  int skippedCases() {
    return skipped.values().stream().mapToInt(count -> count).sum();
  }

  long updates() {
    return updates;
  }

  List<Conformance.Group> groups(@Nullable CaseKind failed) {
    return Arrays.stream(CaseKind.values())
        .map(
            kind ->
                new Conformance.Group(
                    kind.id(),
                    compared.getOrDefault(kind, 0),
                    skipped.getOrDefault(kind, 0),
                    kind == failed,
                    times.getOrDefault(kind, Duration.ZERO)))
        .toList();
  }

  List<Conformance.Skip> skips() {
    return reasons.entrySet().stream()
        .map(reason -> new Conformance.Skip(reason.getKey(), reason.getValue()))
        .toList();
  }

  /** As in "up to 2100 updates, 140 nodes, …; mirror maps: euclidean; domains: ball, box". */
  String describe() {
    if (largest.isEmpty()) {
      return "nothing";
    }
    return largest.entrySet().stream()
            .map(size -> Numbers.count(size.getValue()) + " " + size.getKey().noun)
            .collect(Collectors.joining(", ", "up to ", ""))
        + "; mirror maps: "
        + String.join(", ", mirrors)
        + "; domains: "
        + String.join(", ", domains);
  }
}
