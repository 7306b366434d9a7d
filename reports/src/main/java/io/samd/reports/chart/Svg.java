package io.samd.reports.chart;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins Lets-Plot's pictures into one, in the plain SVG that a PDF draws quickly and rightly. */
final class Svg {
  private record Rewrite(Pattern pattern, String replacement) {
    Rewrite(String pattern, String replacement) {
      this(Pattern.compile(pattern), replacement);
    }
  }

  /** Text is escaped, so an angle bracket always belongs to a tag. */
  private static final String IN_TAG = "(?=[^<>]*>)";

  private static final List<Rewrite> REWRITES =
      List.of(
          new Rewrite("\\s*\n\\s*", ""),
          // Matching the stylesheet takes the PDF converter seconds a chart. Canvas does its own
          // clipping.
          new Rewrite("<(style|defs)\\b.*?</\\1>", ""),
          new Rewrite(
              " class=\"axis-text[^\"]*\"" + IN_TAG, " font-size=\"" + Canvas.TICK_PIXELS + "\""),
          new Rewrite(
              " class=\"axis-title[^\"]*\"" + IN_TAG, " font-size=\"" + Canvas.TITLE_PIXELS + "\""),
          // The ids are random, and the same results should give the same bytes.
          new Rewrite(" (id|clip-path|clip-bounds-jfx)=\"[^\"]*\"" + IN_TAG, ""),
          new Rewrite(" (stroke|fill)-opacity=\"1\\.0\"" + IN_TAG, ""),
          new Rewrite("<circle[^>]* r=\"0\\.0\" />", ""),
          // A PDF draws a stroke of no width as a hairline.
          new Rewrite(" stroke=\"[^\"]*\"(?=[^<>]* stroke-width=\"0\\.0\")", ""),
          new Rewrite("(\\.\\d\\d)\\d++(?!E)" + IN_TAG, "$1"));

  private static final Pattern LINE =
      Pattern.compile(
          "<line x1=\"(\\S+)\" y1=\"(\\S+)\" x2=\"(\\S+)\" y2=\"(\\S+)\"([^>]*)></line>");
  private static final Pattern RECTANGLE =
      Pattern.compile(
          "<rect x=\"(\\S+)\" y=\"(\\S+)\" height=\"(\\S+)\" width=\"(\\S+)\"([^>]*)></rect>");

  private Svg() {}

  /** One picture above another. */
  static String stack(int width, int topHeight, String top, int bottomHeight, String bottom) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s">
        <g font-family="sans-serif" fill="%6$s">
        <g>%3$s</g>
        <g transform="translate(0 %4$s)">%5$s</g>
        </g>
        </svg>
        """
        .formatted(
            width, topHeight + bottomHeight, inside(top), topHeight, inside(bottom), Style.INK);
  }

  private static String inside(String svg) {
    String body = svg.substring(svg.indexOf('>') + 1, svg.lastIndexOf("</svg>"));
    for (Rewrite rewrite : REWRITES) {
      body = rewrite.pattern().matcher(body).replaceAll(rewrite.replacement());
    }
    return joined(joined(body, LINE, Svg::linePath), RECTANGLE, Svg::rectanglePath);
  }

  /**
   * Makes one path of each run of shapes that look alike, as the PDF converter is slow by the
   * element.
   */
  private static String joined(String svg, Pattern shape, Function<MatchResult, String> path) {
    StringBuilder out = new StringBuilder();
    String look = null;
    int end = 0;
    for (Matcher match = shape.matcher(svg); match.find(); end = match.end()) {
      if (match.start() != end || !match.group(5).equals(look)) {
        out.append(look == null ? "" : "\"/>")
            .append(svg, end, match.start())
            .append("<path")
            .append(match.group(5))
            .append(" d=\"");
        look = match.group(5);
      }
      out.append(path.apply(match));
    }
    return out.append(look == null ? "" : "\"/>").append(svg, end, svg.length()).toString();
  }

  private static String linePath(MatchResult line) {
    return "M" + line.group(1) + " " + line.group(2) + "L" + line.group(3) + " " + line.group(4);
  }

  private static String rectanglePath(MatchResult box) {
    return "M"
        + box.group(1)
        + " "
        + box.group(2)
        + "h"
        + box.group(4)
        + "v"
        + box.group(3)
        + "h-"
        + box.group(4)
        + "Z";
  }
}
