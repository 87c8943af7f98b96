package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.reuse.OneShotIterableReuseRule;

/** Runs {@link OneShotIterableReuseRule}. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = OneShotIterableReuseRule.SUMMARY,
    severity = WARNING,
    altNames = IterlintCheck.ALL)
public final class OneShotIterableReuse extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public OneShotIterableReuse() {
    super(new OneShotIterableReuseRule());
  }
}
