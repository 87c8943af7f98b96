package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.reuse.IteratorReuseRule;

/** Runs {@link IteratorReuseRule}. */
@AutoService(BugChecker.class)
@BugPattern(summary = IteratorReuseRule.SUMMARY, severity = WARNING, altNames = IterlintCheck.ALL)
public final class IteratorReuse extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public IteratorReuse() {
    super(new IteratorReuseRule());
  }
}
