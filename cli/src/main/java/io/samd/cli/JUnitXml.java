package io.samd.cli;

import io.samd.core.io.AtomicFiles;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Checks as a test suite in the XML that CI servers read. */
final class JUnitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  // The element that holds a test case's message, which is what tells its outcome.
  private static final String PASSED = "system-out";
  private static final String FAILED = "failure";
  private static final String SKIPPED = "skipped";

  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?<=.)\\.[a-z]\\w*(\\.(gz|bz2|xz))?$");
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{N}_-]");

  private record Entry(String name, String status, String message) {}

  private final String suite;
  private final String className;
  private final long started;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Duration> times = new HashMap<>();

  JUnitXml(String suite) {
    this(suite, suite, System.nanoTime());
  }

  /** {@code started} is by {@link System#nanoTime}. */
  JUnitXml(String suite, String className, long started) {
    this.suite = suite;
    this.className = className;
    this.started = started;
  }

  /**
   * As in {@code samd.verify.studies.ring}. CI servers take a dot to end a package, and merge the
   * tests of classes with one name. The name stays the same when the file is edited.
   */
  static String className(String command, @Nullable Path subject, List<String> variation) {
    List<String> parts = new ArrayList<>(List.of("samd", command));
    if (subject != null) {
      Path here = Path.of("").toAbsolutePath();
      Path whole = subject.toAbsolutePath().normalize();
      (whole.startsWith(here) ? here.relativize(whole) : whole)
          .forEach(part -> parts.add(part.toString()));
      String file = parts.remove(parts.size() - 1);
      parts.add(file.equals("-") ? "standard-input" : EXTENSION.matcher(file).replaceFirst(""));
    }
    parts.replaceAll(part -> NOT_IN_A_NAME.matcher(part).replaceAll("_"));
    return String.join(".", parts)
        + (variation.isEmpty() ? "" : "_%08x".formatted(variation.hashCode()));
  }

  void passed(String name, String message) {
    entries.add(new Entry(name, PASSED, message));
  }

  void failed(String name, String message) {
    entries.add(new Entry(name, FAILED, message));
  }

  /** For a check that decided nothing, which must not show as green. */
  void skipped(String name, String message) {
    entries.add(new Entry(name, SKIPPED, message));
  }

  /** Checks that are not timed apart share the rest of the command's time equally. */
  void took(String name, Duration time) {
    times.put(name, time);
  }

  void write(Path file) {
    Duration whole = Duration.ofNanos(System.nanoTime() - started);
    Duration rest = times.values().stream().reduce(whole, Duration::minus);
    Duration share =
        rest.isNegative()
            ? Duration.ZERO
            : rest.dividedBy(Math.max(1, entries.size() - times.size()));
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", legal(suite));
      xml.writeAttribute("tests", Integer.toString(entries.size()));
      xml.writeAttribute("failures", count(FAILED));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", count(SKIPPED));
      xml.writeAttribute("time", seconds(whole));
      for (Entry entry : entries) {
        write(xml, entry, times.getOrDefault(entry.name(), share));
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    AtomicFiles.write(file, text + "\n");
  }

  private void write(XMLStreamWriter xml, Entry entry, Duration time) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(className));
    xml.writeAttribute("name", legal(entry.name()));
    xml.writeAttribute("time", seconds(time));
    xml.writeStartElement(entry.status());
    if (!entry.status().equals(PASSED)) {
      xml.writeAttribute("message", legal(entry.message()));
    }
    xml.writeCharacters(legal(entry.message()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private String count(String status) {
    return Long.toString(entries.stream().filter(entry -> entry.status().equals(status)).count());
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.3f", (double) time.toNanos() / 1e9);
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll(" ");
  }
}
