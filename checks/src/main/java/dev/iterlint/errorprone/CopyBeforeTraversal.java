package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.copy.CopyBeforeTraversalRule;

/** Runs {@link CopyBeforeTraversalRule}. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = CopyBeforeTraversalRule.SUMMARY,
    severity = WARNING,
    altNames = IterlintCheck.ALL)
public final class CopyBeforeTraversal extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public CopyBeforeTraversal() {
    super(new CopyBeforeTraversalRule());
  }
}
