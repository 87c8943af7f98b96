package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.mutation.MutationDuringIterationRule;

/** Runs {@link MutationDuringIterationRule}. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = MutationDuringIterationRule.SUMMARY,
    severity = WARNING,
    altNames = IterlintCheck.ALL)
public final class MutationDuringIteration extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public MutationDuringIteration() {
    super(new MutationDuringIterationRule());
  }
}
