package dev.iterlint.errorprone;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.iterlint.rules.deref.container.ContainerAsElementRule;

/** Runs {@link ContainerAsElementRule}. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = ContainerAsElementRule.SUMMARY,
    severity = WARNING,
    altNames = IterlintCheck.ALL)
public final class ContainerAsElement extends IterlintCheck {
  private static final long serialVersionUID = 1;

  public ContainerAsElement() {
    super(new ContainerAsElementRule());
  }
}
