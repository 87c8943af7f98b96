package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a process ended, with its standard output and error in one. */
record Outcome(int exitCode, String output) {
  /** The first line of a diagnostic from javac, Maven or the command line. */
  private static final Pattern DIAGNOSTIC =
      Pattern.compile(
          "(?m)^(?:\\[(?<maven>WARNING|ERROR)] )?.*?(?<file>[^/\\\\\\s]+\\.java):\\[?(?<line>\\d+)(?:,\\d+]|:\\d+:|: (?<javac>warning|error):) \\[(?<check>\\w+)]");

  @CanIgnoreReturnValue
  Outcome succeeded() {
    assertWithMessage("exit code after:\n%s", output).that(exitCode).isEqualTo(0);
    assertThat(output).doesNotContain("iterlint internal error");
    return this;
  }

  /** Any other exit code from javac or Maven means a crash or a bad command line. */
  @CanIgnoreReturnValue
  Outcome failed() {
    assertWithMessage("exit code after:\n%s", output).that(exitCode).isEqualTo(1);
    assertThat(output).doesNotContain("Exception in thread");
    return this;
  }

  /** The findings of one check, each once, as {@code warning A.java:4}. */
  List<String> findings(String check) {
    Set<String> findings = new LinkedHashSet<>();
    for (Matcher found = DIAGNOSTIC.matcher(output); found.find(); ) {
      if (found.group("check").equals(check)) {
        String kind =
            Objects.requireNonNullElse(
                found.group("maven"), Objects.toString(found.group("javac"), "finding"));
        findings.add(
            Ascii.toLowerCase(kind) + " " + found.group("file") + ":" + found.group("line"));
      }
    }
    return List.copyOf(findings);
  }

  List<String> findings() {
    return findings(Project.CHECK);
  }
}
