package dev.iterlint.it;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each test of a subclass once per version pair, in an empty project. */
@ParameterizedClass
@EnumSource(Pair.class)
abstract class OnBothPairs {
  @Parameter Pair pair;
  Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root, pair);
  }
}
