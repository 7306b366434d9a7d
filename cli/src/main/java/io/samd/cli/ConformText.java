package io.samd.cli;

import io.samd.core.Numbers;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.verify.conform.Conformance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What conform found, for the terminal and for JUnit XML. */
final class ConformText {
  private static final int LONGEST_LINE_OF_A_CASE = 200;

  private ConformText() {}

  /** {@code replay} is the command that shows the difference again. */
  static List<String> lines(Conformance result, String subject, Optional<String> replay) {
    List<String> lines = new ArrayList<>();
    if (result.difference() != null) {
      lines.add("FAILED: " + subject + " does not conform to " + result.algorithm() + ".");
      lines.add("");
      lines.add(failure(result));
      replay.ifPresent(command -> lines.add("Replay: " + command));
    } else if (result.conforms()) {
      lines.add(
          "Passed: %s conforms to %s, within a tolerance of %s."
              .formatted(subject, result.algorithm(), Numbers.brief(result.tolerance())));
      lines.add(compared(result));
    } else {
      lines.add(
          "FAILED: nothing of " + subject + " could be compared with " + result.algorithm() + ".");
    }
    if (result.difference() == null) {
      lines.addAll(skips(result));
    }
    if (result.spread() != null) {
      lines.add(result.spread().description());
    }
    return lines;
  }

  /** One test case for each kind of case. */
  static JUnitXml fill(JUnitXml xml, Conformance result) {
    for (Conformance.Group group : result.groups()) {
      if (group.failed()) {
        xml.failed(group.kind(), failure(result));
      } else if (group.cases() > 0) {
        xml.passed(
            group.kind(),
            "Compared " + cases(group.cases()) + ", and skipped " + group.skipped() + ".");
      } else if (result.conforms() || result.difference() != null) {
        xml.skipped(
            group.kind(),
            group.skipped() > 0
                ? "The program skipped every such case."
                : "The search had already found a difference.");
      } else {
        xml.failed(
            group.kind(), ("Nothing was compared.\n" + String.join("\n", skips(result))).strip());
      }
      if (group.time() != null) {
        xml.took(group.kind(), group.time());
      }
    }
    return xml;
  }

  private static String failure(Conformance result) {
    if (result.witness() == null) {
      return result.explanation();
    }
    return result.explanation()
        + "\n\nThe simplest case found that shows it:\n"
        + YamlWriter.write(result.witness())
            .lines()
            .map(
                line ->
                    "  "
                        + (line.length() > LONGEST_LINE_OF_A_CASE
                            ? line.substring(0, LONGEST_LINE_OF_A_CASE) + "…"
                            : line))
            .collect(Collectors.joining("\n"));
  }

  private static String compared(Conformance result) {
    return result.groups().size() == 1
        ? "Compared " + result.covered() + "."
        : "Compared %s updates in %s, with %s."
            .formatted(Numbers.count(result.updates()), cases(result.cases()), result.covered());
  }

  private static List<String> skips(Conformance result) {
    return result.skips().stream()
        .map(skip -> "Skipped " + cases(skip.cases()) + ": " + skip.reason())
        .toList();
  }

  private static String cases(int count) {
    return count == 1 ? "1 case" : Numbers.count(count) + " cases";
  }
}
