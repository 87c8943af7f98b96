package dev.iterlint.cli.fix;

import dev.iterlint.cli.compiler.CheckedFile;
import dev.iterlint.cli.project.SourceText;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Fingerprint;
import dev.iterlint.fix.Edit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One file on its way through the rounds of fixes. A round counts once javac has seen its result.
 */
public final class Draft {
  private final SourceText original;
  private final CheckedFile first;
  private final Set<Fingerprint> refused = new HashSet<>();
  private final List<String> refusals = new ArrayList<>();
  private CheckedFile accepted;
  private String text;
  private @Nullable String proposal;
  private int fixCount;
  private boolean goesFixByFix;
  private boolean isSettled;

  Draft(SourceText original, CheckedFile first) {
    this.original = original;
    this.first = first;
    this.accepted = first;
    this.text = original.text();
    propose();
  }

  public SourceText original() {
    return original;
  }

  /** What the checks said about the file as it is on disk. */
  public CheckedFile before() {
    return first;
  }

  /** What they say about {@link #text}. */
  public CheckedFile after() {
    return accepted;
  }

  public String text() {
    return text;
  }

  public int fixCount() {
    return fixCount;
  }

  /** A message for each fix that was left out. */
  public List<String> refusals() {
    return refusals;
  }

  boolean isSettled() {
    return isSettled;
  }

  String textToCheck() {
    return proposal == null ? text : proposal;
  }

  boolean admits(Diagnostic finding, int earlier) {
    return !refused.contains(finding.fingerprint()) && !(goesFixByFix && earlier > 0);
  }

  void checked(CheckedFile result) {
    Optional<String> added =
        result.errors().stream().filter(error -> !first.errors().contains(error)).findFirst();
    if (added.isPresent()) {
      failed(added.get().lines().findFirst().orElse(""));
      return;
    }
    if (proposal != null) {
      text = proposal;
      fixCount += accepted.fixes().findings().size();
    }
    accepted = result;
    propose();
  }

  /**
   * Takes the last round back. Where it had several fixes, the next rounds find the one to blame.
   */
  void failed(String error) {
    List<Fingerprint> tried = accepted.fixes().findings();
    isSettled = proposal == null;
    if (isSettled || tried.size() == 1) {
      refused.addAll(tried);
      refusals.add(
          "left out the fix for "
              + tried.get(0).check()
              + " in "
              + tried.get(0).member()
              + ", which would not compile: "
              + error);
    }
    goesFixByFix |= tried.size() > 1;
    proposal = null;
  }

  private void propose() {
    isSettled = accepted.fixes().edits().isEmpty();
    proposal = isSettled ? null : Edit.apply(accepted.fixes().edits(), text);
  }
}
