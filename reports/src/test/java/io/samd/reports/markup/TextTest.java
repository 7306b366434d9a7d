package io.samd.reports.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class TextTest {
  private static final List<String> PIECES =
      List.of(
          "*",
          "**",
          "_",
          "__",
          "`",
          "#",
          "##",
          "+",
          "++",
          "+++",
          "$$",
          "^",
          "~",
          "|",
          "|===",
          "[",
          "]",
          "[[",
          "]]",
          "{",
          "}",
          "{docdir}",
          "{counter:n}",
          "<",
          ">",
          "<<",
          "<b>",
          "&",
          "&amp;",
          "&#42;",
          "\\",
          "\"",
          "'",
          ".",
          "...",
          "-",
          "--",
          "->",
          "=>",
          "=",
          "==",
          ":",
          "::",
          ";;",
          "//",
          "/",
          "(",
          ")",
          "((",
          "))",
          "(C)",
          "(TM)",
          "1",
          "iv",
          "A",
          "NOTE",
          "word",
          " ",
          " ",
          " ",
          "\n",
          "•",
          "λ₂",
          "a@b.org",
          "https://example.org",
          "pass:[x]",
          "image:x.png[]",
          "include::x[]",
          "ifdef::x[]",
          "stem:[x]",
          "\\(x\\)",
          "footnote:[x]",
          ",",
          "%",
          "?");

  private static List<String> samples() {
    Random random = new Random(7);
    List<String> samples = new ArrayList<>(PIECES);
    samples.addAll(
        List.of(
            "NOTE: x",
            "1. x",
            "iv) x",
            "a:: b",
            ":name: x",
            "// x",
            ". x",
            "- x",
            "• x",
            "<1> x",
            "'''",
            "<script>alert(1)</script>"));
    for (int i = 0; i < 250; i++) {
      samples.add(
          random
              .ints(1 + random.nextInt(7), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining()));
    }
    samples.removeIf(String::isBlank);
    return samples;
  }

  private static String shown(String text) {
    return text.replaceAll("\\s+", " ").trim();
  }

  @Test
  void anyTextShowsAsTypedInEveryPlace() {
    List<String> samples = samples();
    Document document = new Document("Title");
    document.section("all", "All");
    for (String sample : samples) {
      document.subsection(sample);
      document.paragraph(sample);
      document.bullets(List.of(Text.strong(sample).then(sample)));
      document.table(
          "1,1",
          List.of(sample, "b"),
          List.of(
              List.of(Text.code(sample), Text.badge(Tone.BAD, sample).over(Text.aside(sample)))));
    }
    List<Element> sections = Jsoup.parse(Html.of(document)).select(".sect2");
    assertThat(sections).hasSameSizeAs(samples);
    for (int i = 0; i < samples.size(); i++) {
      String text = shown(samples.get(i));
      assertThat(sections.get(i).select("h3, p, th").eachText())
          .containsExactly(text, text, text + " " + text, text, "b", text, text + " " + text);
      assertThat(sections.get(i).select("a, img, script, b, mark, sub, sup, ol, dl"))
          .as(text)
          .isEmpty();
    }
  }

  @Test
  void aTitleShowsAsTyped() {
    String title = "</title><script>x</script> *a*: {docdir} & include::b[]";
    var page = Jsoup.parse(Html.of(new Document(title)));
    assertThat(page.title()).isEqualTo(title);
    assertThat(page.select("h1").text()).isEqualTo(title);
    assertThat(page.select("script")).hasSize(1);
  }

  @Test
  void aListingCannotIncludeAFileOrEndItself() {
    String text = "a: <1>\ninclude::pom.xml[]\n----\nifdef::nothing[]\n  <b>{docdir}</b> <2>";
    Document document = new Document("Title");
    document.listing(text);
    assertThat(Jsoup.parse(Html.of(document)).selectFirst("pre").wholeText()).isEqualTo(text);
  }

  @Test
  void aFormulaCannotOpenATag() {
    Document document = new Document("Title");
    document.formula("x\n++++\n<img src=x>");
    var page = Jsoup.parse(Html.of(document));
    assertThat(page.select("img")).isEmpty();
    assertThat(page.select(".stemblock").text()).contains("\\lt img");
  }

  @Test
  void aFormulaCannotReadAFileIntoThePdf() {
    assertThatThrownBy(() -> new FormulaImage(List.of("\\includegraphics{picture.png}")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not plain mathematics");
  }
}
