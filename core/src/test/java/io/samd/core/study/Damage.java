package io.samd.core.study;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;

/** Damages a file as a slip of the hand or a failed copy would. */
public final class Damage {
  private static final List<String> SLIPS =
      List.of(
          "\n",
          " ",
          "\t",
          ",",
          ";",
          ":",
          ": ",
          "\"",
          "'",
          "#",
          "-",
          "- ",
          "[",
          "]",
          "{",
          "}",
          "&a ",
          "*a",
          "!",
          "|",
          "?",
          "\\",
          ".",
          "0",
          "9999999999",
          "e400",
          "e-320",
          "e40",
          "NaN",
          "null",
          "/0",
          "é");

  private Damage() {}

  public static byte[] of(byte[] clean, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String text = new String(clean, StandardCharsets.ISO_8859_1);
    for (int slips = random.nextInt(1, 4); slips > 0; slips--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(30));
      String head = text.substring(0, from);
      text =
          switch (random.nextInt(10)) {
            case 0 -> head;
            case 1, 2 -> head + text.substring(to);
            case 3 -> text.substring(0, to) + text.substring(from);
            case 4 -> head + (char) random.nextInt(256) + text.substring(from);
            default -> head + SLIPS.get(random.nextInt(SLIPS.size())) + text.substring(from);
          };
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
