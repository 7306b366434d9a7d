package io.samd.reports.chart;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * An axis with its range and ticks. A logarithmic one places a value by its logarithm, so it can
 * also say where a value beyond a double lies.
 */
@Internal
public final class Axis {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  final String title;
  final double low;
  final double high;
  final Map<Double, String> ticks;
  private final boolean logarithmic;

  private Axis(
      String title, double low, double high, Map<Double, String> ticks, boolean logarithmic) {
    this.title = title;
    this.low = low;
    this.high = high;
    this.ticks = ticks;
    this.logarithmic = logarithmic;
  }

  /** A logarithmic axis from 10^low to 10^high. */
  public static Axis logarithmic(String title, double low, double high) {
    if (high - low < 0.2) {
      return logarithmic(title, low - 0.2, high + 0.2);
    }
    Map<Double, String> ticks = new TreeMap<>();
    double span = high - low;
    boolean plain = low >= -4 && high < 5;
    int[] multiples =
        span < 0.8
            ? new int[] {10, 15, 20, 30, 50, 70}
            : span < 2 ? new int[] {10, 20, 50} : span < 3.2 ? new int[] {10, 30} : new int[] {10};
    int stride = (int) Math.ceil(span / 7);
    for (int power = (int) Math.floor(low); power <= high; power++) {
      for (int tenths : multiples) {
        double at = power + Math.log10(tenths / 10.0);
        if (at >= low && at <= high && power % stride == 0) {
          String times = tenths == 10 ? "" : Numbers.brief(tenths / 10.0) + "×";
          ticks.put(at, plain ? Numbers.brief(Math.pow(10, at)) : times + powerOfTen(power));
        }
      }
    }
    return new Axis(title, low, high, ticks, true);
  }

  /** A logarithmic axis around the positive ones of these values, with a little room to spare. */
  public static Axis around(String title, DoubleStream values) {
    var range =
        values.filter(v -> v > 0 && Double.isFinite(v)).map(Math::log10).summaryStatistics();
    if (range.getCount() == 0) {
      return logarithmic(title, -1, 1);
    }
    double room = 0.04 * (range.getMax() - range.getMin());
    return logarithmic(title, range.getMin() - room, range.getMax() + room);
  }

  public static Axis linear(String title, double low, double high) {
    double rough = (high - low) / 6;
    double unit = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = unit * (rough > 5 * unit ? 10 : rough > 2 * unit ? 5 : rough > unit ? 2 : 1);
    Map<Double, String> ticks = new TreeMap<>();
    for (long k = (long) Math.ceil(low / step); k * step <= high; k++) {
      ticks.put(k * step, Numbers.brief(k * step));
    }
    return new Axis(title, low, high, ticks, false);
  }

  /** A linear axis whose ticks are whole numbers. */
  public static Axis counting(String title, double low, double high) {
    Axis axis = linear(title, low, high);
    axis.ticks.keySet().removeIf(tick -> Math.abs(tick - Math.rint(tick)) > 1e-9);
    return axis;
  }

  /** A logarithmic axis like this one, with this part of its length added at the top. */
  public Axis withHeadroom(double part) {
    return logarithmic(title, low, along(1 + part));
  }

  /** The same axis and ticks, lengthened at its start until this part of it is new. */
  public Axis withRoomBefore(double part) {
    return new Axis(title, along(-part / (1 - part)), high, ticks, logarithmic);
  }

  /** An axis of so many rows, 0 at the top, with no ticks. */
  static Axis rows(String title, int count) {
    return new Axis(title, 0.4 - count, 0.6, Map.of(), false);
  }

  /** The same axis with at most four ticks, for a narrow panel. */
  public Axis withFewTicks() {
    List<Double> all = List.copyOf(ticks.keySet());
    Map<Double, String> few = new TreeMap<>(ticks);
    few.keySet().removeIf(tick -> all.indexOf(tick) % ((all.size() + 3) / 4) != 0);
    return new Axis(title, low, high, few, logarithmic);
  }

  /** An axis with a name at 0, 1, 2 and so on. */
  public static Axis named(String title, List<String> names) {
    Map<Double, String> ticks = new TreeMap<>();
    names.forEach(name -> ticks.put((double) ticks.size(), name));
    return new Axis(title, -0.6, names.size() - 0.4, ticks, false);
  }

  public static String powerOfTen(long power) {
    StringBuilder text = new StringBuilder("10");
    Long.toString(power)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return power == 0 ? "1" : text.toString();
  }

  public double position(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  /** The position that lies this fraction of the way along. */
  public double along(double fraction) {
    // In this form the ends are exact, and so lie on the axis.
    return (1 - fraction) * low + fraction * high;
  }

  public boolean holds(double position) {
    return position >= low && position <= high;
  }

  double clamp(double position) {
    return Math.max(low, Math.min(high, position));
  }
}
