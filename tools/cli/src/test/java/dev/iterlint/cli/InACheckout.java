package dev.iterlint.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty checkout, with room for other files beside it. */
abstract class InACheckout {
  Path outside;
  Sandbox project;

  @BeforeEach
  void createCheckout(@TempDir Path directory) throws IOException {
    outside = directory;
    project = Sandbox.checkoutIn(directory.resolve("project"));
  }
}
