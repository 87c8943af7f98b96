package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.deref.write.LostElementWriteRule;

/** Runs {@link LostElementWriteRule}. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = LostElementWriteRule.SUMMARY,
    severity = WARNING,
    altNames = IterlintCheck.ALL)
public final class LostElementWrite extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public LostElementWrite() {
    super(new LostElementWriteRule());
  }
}
