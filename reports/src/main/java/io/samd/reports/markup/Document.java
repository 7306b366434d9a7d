package io.samd.reports.markup;

import io.samd.core.Internal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An AsciiDoc document being written, and the files it refers to. Strings are always escaped. */
@Internal
public final class Document {
  private final String title;
  private final StringBuilder source = new StringBuilder();
  private final Map<String, String> files = new LinkedHashMap<>();

  public Document(String title) {
    this.title = Text.printable(title);
    block(
        "= "
            + Text.of(title).source()
            + "\n:stem: latexmath\n:figure-caption!:\n:toc: macro\n:toclevels: 1\n:toc-title!:");
  }

  public void section(String id, String heading) {
    block("[#" + id + "]\n== " + Text.of(heading).source());
  }

  public void subsection(String heading) {
    block("=== " + Text.of(heading).source());
  }

  public void contents() {
    block("ifndef::backend-pdf[]\ntoc::[]\nendif::[]");
  }

  public void paragraph(String plain) {
    paragraph(Text.of(plain));
  }

  public void paragraph(Text text) {
    block(text.source());
  }

  /** A paragraph in smaller, greyer type. */
  public void remark(String plain) {
    block("[.remark]\n" + Text.of(plain).source());
  }

  public void bullets(List<Text> items) {
    list("items", items);
  }

  /** Short items, in columns where there is room. */
  public void columns(List<Text> items) {
    list("columns", items);
  }

  private void list(String role, List<Text> items) {
    if (!items.isEmpty()) {
      // The attribute line also parts this list from one just before it.
      block(
          "[."
              + role
              + "]\n"
              + items.stream().map(item -> "* " + item.source()).collect(Collectors.joining("\n")));
    }
  }

  public void cards(List<Answer> answers) {
    block("[.answers]\n--");
    for (Answer answer : answers) {
      block(
          "[.answer."
              + answer.tone().role()
              + "%unbreakable]\n."
              + Text.of(answer.question()).source()
              + "\n****");
      block("[.headline." + answer.tone().role() + "]\n" + Text.of(answer.headline()).source());
      answer.details().forEach(this::paragraph);
      if (answer.paste() != null) {
        listing(answer.paste());
      }
      block("****");
    }
    block("--");
  }

  /**
   * A table. With more than three columns, a narrow screen shows each row as a card.
   *
   * @param widths the columns' relative widths, as in "3,1,1"
   */
  public void table(String widths, List<String> header, List<List<Text>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    StringBuilder table = new StringBuilder(header.size() > 3 ? "[.wide" : "[");
    table.append("%header,cols=\"").append(widths).append("\",frame=none,grid=rows]\n|===\n");
    table.append(row(header.stream().map(Text::of).toList()));
    rows.forEach(cells -> table.append(row(cells)));
    block(table + "|===");
  }

  private static String row(List<Text> cells) {
    return cells.stream()
        .map(cell -> "| " + cell.source())
        .collect(Collectors.joining(" ", "", "\n"));
  }

  /** Charts side by side where there is room, each with its caption and a link to its data. */
  public void figures(List<Figure> figures) {
    if (figures.isEmpty()) {
      return;
    }
    block("[.figures]\n--");
    for (Figure figure : figures) {
      files.put(figure.image(), figure.svg());
      files.put(figure.data(), figure.csv());
      Text caption =
          Text.strong(figure.title())
              .then(
                  Text.aside(
                      Text.of(figure.caption()).then(Text.download(figure.data(), "Data as CSV"))));
      block(
          "[.figure]\n."
              + caption.source()
              + "\nimage::"
              + figure.image()
              + "[\""
              + Text.of(figure.title()).source()
              + "\",pdfwidth=60%]");
    }
    block("--");
  }

  /** Formulas under their caption, which a page break does not part from them. */
  public void formulas(Text caption, List<String> lines) {
    block("[.formulas%unbreakable]\n--");
    paragraph(caption);
    lines.forEach(this::formula);
    block("--");
  }

  /**
   * Displayed mathematics. A passthrough block is not escaped, so nothing that could open a tag,
   * end the block or start a directive goes in, even from a results file that someone has edited.
   */
  void formula(String latex) {
    String inert =
        Text.printable(latex).replace("<", "\\lt ").replace(">", "\\gt ").replace("&", " ");
    block("[latexmath]\n++++\n{}" + inert + "\n++++");
  }

  /** Lines shown as they are. Indented, none can be a directive or the block's end. */
  public void listing(String text) {
    String lines =
        text.lines().map(line -> " " + Text.printable(line)).collect(Collectors.joining("\n"));
    block("[subs=specialchars,indent=0]\n----\n" + lines + "\n----");
  }

  private void block(String lines) {
    source.append(lines).append("\n\n");
  }

  String title() {
    return title;
  }

  public String source() {
    return source.toString().stripTrailing() + "\n";
  }

  /** The charts and their data, by their paths from the document. */
  public Map<String, String> files() {
    return Collections.unmodifiableMap(files);
  }
}
