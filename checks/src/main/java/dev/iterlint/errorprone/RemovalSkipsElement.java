package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.mutation.RemovalSkipsElementRule;

/** Runs {@link RemovalSkipsElementRule}. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = RemovalSkipsElementRule.SUMMARY,
    severity = WARNING,
    altNames = IterlintCheck.ALL)
public final class RemovalSkipsElement extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public RemovalSkipsElement() {
    super(new RemovalSkipsElementRule());
  }
}
