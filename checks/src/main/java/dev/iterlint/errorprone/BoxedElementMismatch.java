package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.deref.boxed.BoxedElementMismatchRule;

/** Runs {@link BoxedElementMismatchRule}. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = BoxedElementMismatchRule.SUMMARY,
    severity = WARNING,
    altNames = IterlintCheck.ALL)
public final class BoxedElementMismatch extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public BoxedElementMismatch() {
    super(new BoxedElementMismatchRule());
  }
}
