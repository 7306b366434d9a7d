package io.samd.reports.markup;

import io.samd.core.Internal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A chart with the data behind it.
 *
 * @param name the stem of its two files, chosen by samd and never by a user
 */
@Internal
public record Figure(String name, String title, String caption, String svg, String csv) {
  /** The lines that {@link Document} writes for a figure, which nobody's own picture has. */
  private static final Pattern WRITTEN =
      Pattern.compile("link:(figures/[a-z-]+)\\.csv\\[Data as CSV].*\nimage::\\1\\.svg\\[");

  /** The files of the figures in a document's source. */
  public static List<String> filesIn(String source) {
    return WRITTEN
        .matcher(source)
        .results()
        .flatMap(figure -> Stream.of(figure.group(1) + ".svg", figure.group(1) + ".csv"))
        .toList();
  }

  String image() {
    return "figures/" + name + ".svg";
  }

  String data() {
    return "figures/" + name + ".csv";
  }
}
