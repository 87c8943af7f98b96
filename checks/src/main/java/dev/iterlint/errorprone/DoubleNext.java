package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.reuse.DoubleNextRule;

/** Runs {@link DoubleNextRule}. */
@AutoService(BugChecker.class)
@BugPattern(summary = DoubleNextRule.SUMMARY, severity = WARNING, altNames = IterlintCheck.ALL)
public final class DoubleNext extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public DoubleNext() {
    super(new DoubleNextRule());
  }
}
