package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.deref.holder.HolderAsElementRule;

/** Runs {@link HolderAsElementRule}. */
@AutoService(BugChecker.class)
@BugPattern(summary = HolderAsElementRule.SUMMARY, severity = WARNING, altNames = IterlintCheck.ALL)
public final class HolderAsElement extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public HolderAsElement() {
    super(new HolderAsElementRule());
  }
}
