package dev.iterlint.engine;

import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.function.Consumer;

/** One kind of mistake. A rule picks candidates from a file's index, and inspects each in turn. */
public abstract class Rule {
  private final String name;
  private final String summary;

  protected Rule(String name, String summary) {
    this.name = name;
    this.summary = summary;
  }

  /** What users call the rule in options, suppressions and baselines. */
  public final String name() {
    return name;
  }

  public final String summary() {
    return summary;
  }

  /** The places worth a closer look. This runs on every file, so it must cost next to nothing. */
  public abstract List<Place> candidates(SourceUnit unit);

  /** Hands each finding over as soon as it is made, so that later fixes can avoid its names. */
  public abstract void inspect(Place candidate, Consumer<Finding> findings);
}
