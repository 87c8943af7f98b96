package dev.iterlint.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Reports the findings that are not in the baseline, and fails if there are any. */
@Mojo(name = "check", aggregator = true, threadSafe = true)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class CheckMojo extends IterlintMojo {
  public CheckMojo() {
    super(List.of(), /* failsOnFindings= */ true);
  }
}
