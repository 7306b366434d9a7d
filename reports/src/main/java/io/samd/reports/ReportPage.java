package io.samd.reports;

import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Document;
import io.samd.reports.results.Results;
import java.util.List;
import java.util.Objects;

/** What differs between the reports of a study, a sweep and an audit. */
interface ReportPage {
  /** What was studied, for a reader who has not seen the paper. */
  String introduction();

  List<Answer> answers();

  /** The sections between the first screen and the one on reproducing it. */
  void write(Document document);

  static ReportPage of(Results results) {
    if (results.study() != null) {
      return new StudyPage(results.study());
    }
    if (results.sweep() != null) {
      return new SweepPage(results.sweep());
    }

    return new AuditPage(Objects.requireNonNull(results.audit()));
  }
}
