package dev.iterlint.cli.report;

import dev.iterlint.fix.Fix;
import java.util.List;

/** The counts in the last line of a run. */
public record Summary(int files, int skipped, List<Reported> findings, int inBaseline) {
  /** For a run that only checks. */
  public String withFixesOffered() {
    long sure =
        findings.stream()
            .filter(each -> each.finding().fixes().stream().anyMatch(Fix::isSure))
            .count();
    long suggested =
        findings.stream().filter(each -> !each.finding().fixes().isEmpty()).count() - sure;
    return line(
        "",
        sure + suggested == 0
            ? "0 fixes"
            : count(sure, "sure fix", "sure fixes") + ", " + suggested + " suggested");
  }

  public String withFixesApplied(int fixes) {
    return line(" left", count(fixes, "fix", "fixes") + " applied");
  }

  public String withFixesShown(int fixes) {
    return line("", count(fixes, "fix", "fixes") + " to apply");
  }

  static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  private String line(String afterFindings, String fixes) {
    return "Checked "
        + count(files, "file", "files")
        + (skipped == 0 ? "" : ", skipped " + skipped)
        + ": "
        + count(findings.size(), "finding", "findings")
        + afterFindings
        + (inBaseline == 0 ? "" : " (and " + inBaseline + " in the baseline)")
        + ", "
        + fixes
        + ".";
  }
}
