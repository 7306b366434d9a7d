package io.samd.verify.experiment;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.VaryingStep;
import io.samd.core.io.Json;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A schedule as a study would give it, and in words. Settings that have no effect are left out. */
@Internal
public final class ScheduleText {
  private ScheduleText() {}

  /** The keys of an {@code algorithm:} section. */
  public static Map<String, Object> settings(Schedule schedule) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("name", schedule.scheme().id());
    settings.put("batch", schedule.batch());
    if (schedule.scheme().networked()) {
      settings.put("rounds", schedule.rounds());
    }
    VaryingStep varying = schedule.varying();
    settings.put("step", varying == null ? schedule.step() : varying.formula());
    if (schedule.scheme().definition().averages()) {
      settings.put("averaging", schedule.averaging().id());
    }
    if (unusualRounds(schedule)) {
      settings.put("consensus", schedule.consensus().id());
    }
    return settings;
  }

  /** The section, to paste into a study. */
  public static String yaml(Schedule schedule) {
    return settings(schedule).entrySet().stream()
        .map(entry -> "  " + entry.getKey() + ": " + scalar(entry.getValue()))
        .collect(Collectors.joining("\n", "algorithm:\n", ""));
  }

  /** Anything but a number or a plain word is quoted as in JSON, which YAML reads too. */
  private static String scalar(Object value) {
    return value.toString().matches("[a-z][a-z-]*")
        ? value.toString()
        : Json.MAPPER.valueToTree(value).toString();
  }

  /** As in "D-SAMD with b = 8, r = 2 and γ = 0.1". */
  public static String describe(Schedule schedule) {
    VaryingStep varying = schedule.varying();
    String protocol = schedule.consensus().id();
    String rounds =
        schedule.scheme().networked() ? ", r = " + Numbers.count(schedule.rounds()) : "";
    return "%s with b = %s%s%s and γ = %s"
        .formatted(
            schedule.scheme().label(),
            Numbers.count(schedule.batch()),
            rounds,
            unusualRounds(schedule)
                ? " ("
                    + protocol.substring(0, 1).toUpperCase(Locale.ROOT)
                    + protocol.substring(1)
                    + ")"
                : "",
            varying == null ? Numbers.brief(schedule.step()) : varying.formula());
  }

  static boolean unusualRounds(Schedule schedule) {
    return schedule.scheme().networked() && schedule.consensus() != Protocol.PLAIN;
  }
}
