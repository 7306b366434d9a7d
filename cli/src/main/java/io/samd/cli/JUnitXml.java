package io.samd.cli;

import io.samd.core.io.AtomicFiles;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Checks as a test suite in the XML that CI servers read. */
final class JUnitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  // The element that holds a test case's message, which is what tells its outcome.
  private static final String PASSED = "system-out";
  private static final String FAILED = "failure";
  private static final String SKIPPED = "skipped";

  private record Entry(String name, String status, String message) {}

  private final String suite;
  private final List<Entry> entries = new ArrayList<>();

  JUnitXml(String suite) {
    this.suite = suite;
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

  void write(Path file) {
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
      for (Entry entry : entries) {
        write(xml, entry);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    AtomicFiles.write(file, text + "\n");
  }

  private void write(XMLStreamWriter xml, Entry entry) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(suite));
    xml.writeAttribute("name", legal(entry.name()));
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

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll(" ");
  }
}
