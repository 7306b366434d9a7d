package io.samd.reports;

import io.samd.reports.markup.Document;
import io.samd.verify.results.Results;
import java.util.List;
import java.util.Objects;

/** What differs between the reports of a study, a sweep and an audit. */
interface Page {
  /** What was studied, for a reader who has not seen the paper. */
  String introduction();

  List<Answer> answers();

  /** The sections between the first screen and the one on reproducing it. */
  void write(Document document);

  static Page of(Results results) {
    if (results.study() != null) {
      return new StudyPage(results.study());
    }
    if (results.sweep() != null) {
      return new SweepPage(results.sweep());
    }

    return new AuditPage(Objects.requireNonNull(results.audit()));
  }
}
