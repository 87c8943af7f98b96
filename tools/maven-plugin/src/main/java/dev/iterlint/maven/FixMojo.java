package dev.iterlint.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Applies the fixes, and reports the findings that are left. */
@Mojo(name = "fix", aggregator = true, threadSafe = true)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class FixMojo extends IterlintMojo {
  public FixMojo() {
    super(List.of("--fix"), /* failsOnFindings= */ false);
  }
}
