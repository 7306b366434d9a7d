package io.samd.reports.markup;

import io.samd.core.Internal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;

/** A document as one HTML file that holds its styles, fonts, mathematics, charts and data. */
@Internal
public final class Html {
  private static final Pattern KATEX_FONT =
      Pattern.compile("url\\((fonts/[\\w-]+\\.woff2)\\)[^}]*");
  private static final Pattern FONT_FACE = Pattern.compile("@font-face\\{[^}]*}");
  private static final Pattern USED_FONT =
      Pattern.compile("KaTeX_(Main|Math|Size\\d|AMS|Caligraphic)-(Regular|Italic)");

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      font-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%s</title>
      <style>%s</style>
      </head>
      <body>
      <main>
      %s
      <noscript><p class="remark">The formulas are typeset by a script in this file; without it they show as LaTeX.</p></noscript>
      </main>
      <script>%s</script>
      </body>
      </html>
      """;

  private Html() {}

  public static String of(Document document) {
    Attributes attributes = Attributes.builder().showTitle(true).attribute("stem!", "").build();
    // The secure mode reads no file, whatever the source says.
    String body =
        Engine.get()
            .convert(
                Phrases.marked(document.source()),
                Options.builder().safe(SafeMode.SECURE).attributes(attributes).build());
    // A claim's id is a path, which may break at its slashes.
    body = body.replace("/<span class=\"whole\">", "/<wbr><span class=\"whole\">");
    for (Map.Entry<String, String> file : document.files().entrySet()) {
      String path = file.getKey();
      byte[] bytes = file.getValue().getBytes(StandardCharsets.UTF_8);
      body =
          path.endsWith(".svg")
              ? body.replace(
                  "<img src=\"" + path + "\"",
                  "<img src=\"" + dataUri("image/svg+xml", bytes) + "\"")
              : body.replace(
                  "<a href=\"" + path + "\"",
                  "<a download=\""
                      + path.substring(path.indexOf('/') + 1)
                      + "\" href=\""
                      + dataUri("text/csv;charset=utf-8", bytes)
                      + "\"");
    }
    String style = Resources.text("report.css");
    String script = Resources.text("report.js");
    if (body.contains("<div class=\"stemblock\">")) {
      String katex = katexFolder();
      style = katexStyle(katex) + style;
      script =
          "/* KaTeX\n"
              + Resources.text(katex + "LICENSE")
              + "*/\n"
              + Resources.text(katex + "dist/katex.min.js")
              + "\n"
              + script;
    }
    // A browser hashes the script after it has normalised the line ends.
    script = script.replace("\r\n", "\n");
    return PAGE.formatted(
        sha256(script),
        document.title().replace("&", "&amp;").replace("<", "&lt;"),
        style,
        body,
        script);
  }

  private static String katexFolder() {
    Matcher version =
        Pattern.compile("version=(\\S+)")
            .matcher(Resources.text("/META-INF/maven/org.webjars.npm/katex/pom.properties"));
    if (!version.find()) {
      throw new IllegalStateException("the KaTeX webjar names no version");
    }
    return "/META-INF/resources/webjars/katex/" + version.group(1) + "/";
  }

  /** KaTeX's styles, with the fonts that formulas use inlined and the others dropped. */
  private static String katexStyle(String folder) {
    String used =
        FONT_FACE
            .matcher(Resources.text(folder + "dist/katex.min.css"))
            .replaceAll(face -> USED_FONT.matcher(face.group()).find() ? "$0" : "");
    return KATEX_FONT
        .matcher(used)
        .replaceAll(
            font ->
                "url("
                    + dataUri("font/woff2", Resources.bytes(folder + "dist/" + font.group(1)))
                    + ")");
  }

  private static String dataUri(String type, byte[] bytes) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
