package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.reuse.StreamReuseRule;

/** Runs {@link StreamReuseRule}. */
@AutoService(BugChecker.class)
@BugPattern(summary = StreamReuseRule.SUMMARY, severity = WARNING, altNames = IterlintCheck.ALL)
public final class StreamReuse extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public StreamReuse() {
    super(new StreamReuseRule());
  }
}
