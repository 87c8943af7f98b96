package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.copy.CollectBeforeTraversalRule;

/** Runs {@link CollectBeforeTraversalRule}. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = CollectBeforeTraversalRule.SUMMARY,
    severity = WARNING,
    altNames = IterlintCheck.ALL)
public final class CollectBeforeTraversal extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public CollectBeforeTraversal() {
    super(new CollectBeforeTraversalRule());
  }
}
