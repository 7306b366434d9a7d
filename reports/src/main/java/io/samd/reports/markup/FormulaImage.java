package io.samd.reports.markup;

import io.samd.core.InputException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Formulas typeset by JLaTeXMath, as many to a line as fit, in a picture at 430 dots an inch. */
final class FormulaImage {
  private static final int PIXELS_A_POINT = 6;
  private static final int TYPE_PIXELS = 11 * PIXELS_A_POINT;
  private static final int LINE_PIXELS = 480 * PIXELS_A_POINT;
  private static final int SPACE_PIXELS = 26 * PIXELS_A_POINT;
  private static final int LEADING_PIXELS = 6 * PIXELS_A_POINT;

  /** JLaTeXMath can also read files and define macros, which no formula of samd's does. */
  private static final Pattern BEYOND_MATHEMATICS =
      Pattern.compile("(?i)\\\\(include|jlm|(re)?new|declare|magnif|.*box|rule|[hv]space)");

  private record Placed(TeXIcon icon, int x, int y) {}

  private final List<Placed> placed = new ArrayList<>();
  private int width = 1;
  private int height = 1;

  FormulaImage(List<String> formulas) {
    List<TeXIcon> line = new ArrayList<>();
    for (String latex : formulas) {
      TeXIcon icon = typeset(latex);
      if (!line.isEmpty()
          && line.stream().mapToInt(each -> each.getIconWidth() + SPACE_PIXELS).sum()
                  + icon.getIconWidth()
              > LINE_PIXELS) {
        place(line);
        line.clear();
        height += LEADING_PIXELS;
      }
      line.add(icon);
    }
    place(line);
  }

  private static TeXIcon typeset(String latex) {
    if (BEYOND_MATHEMATICS.matcher(latex).find()) {
      throw new InputException("a formula in the results is not plain mathematics: " + latex);
    }
    try {
      return new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, TYPE_PIXELS);
    } catch (ParseException e) {
      throw new InputException("a formula in the results cannot be typeset: " + latex, e);
    }
  }

  /** Adds a line whose formulas share a baseline. */
  private void place(List<TeXIcon> line) {
    int baseline = height + line.stream().mapToInt(FormulaImage::ascent).max().orElse(0);
    int x = 0;
    for (TeXIcon icon : line) {
      placed.add(new Placed(icon, x, baseline - ascent(icon)));
      width = Math.max(width, x + icon.getIconWidth());
      height = Math.max(height, baseline + icon.getIconDepth());
      x += icon.getIconWidth() + SPACE_PIXELS;
    }
  }

  private static int ascent(TeXIcon icon) {
    return icon.getIconHeight() - icon.getIconDepth();
  }

  /** Java's font system, which JLaTeXMath draws through, does not start without a system font. */
  static void requireFonts() {
    try {
      new FormulaImage(List.of("x")).png();
    } catch (RuntimeException | InternalError | LinkageError e) {
      throw new InputException(
          "a PDF needs a system font to typeset its formulas, and Java found none. Install one (on Debian: fontconfig and fonts-dejavu-core), or leave out --pdf",
          e);
    }
  }

  /** The width on the page: its own, or the line's if that is less. */
  int points() {
    return Math.min(LINE_PIXELS, width) / PIXELS_A_POINT + 1;
  }

  byte[] png() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    for (Placed each : placed) {
      each.icon().setForeground(Color.BLACK);
      each.icon().paintIcon(null, graphics, each.x(), each.y());
    }
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
