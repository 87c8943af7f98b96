package dev.iterlint.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes the findings to the baseline, so that the check goal accepts them. */
@Mojo(name = "baseline", aggregator = true, threadSafe = true)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class BaselineMojo extends IterlintMojo {
  public BaselineMojo() {
    super(List.of("--update-baseline"), /* failsOnFindings= */ false);
  }
}
