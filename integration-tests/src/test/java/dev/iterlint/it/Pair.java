package dev.iterlint.it;

import java.nio.file.Path;
import java.util.List;

/** The two tested combinations of a JDK and Error Prone. */
enum Pair {
  /** On the JDK that runs the tests, which is 17 in CI. */
  OLDEST("errorprone.version"),
  NEWEST("errorprone.newest.version");

  private static final int NEWEST_JDK = 25;

  private final String versionProperty;

  Pair(String versionProperty) {
    this.versionProperty = versionProperty;
  }

  Path javaHome() {
    if (this == OLDEST || Runtime.version().feature() >= NEWEST_JDK) {
      return Path.of(System.getProperty("java.home"));
    }
    String home = System.getenv().getOrDefault("JDK25_HOME", "");
    Tools.need(!home.isEmpty(), "JDK 25; set JDK25_HOME to it");
    return Path.of(home);
  }

  String errorProneVersion() {
    return System.getProperty(versionProperty);
  }

  /** Error Prone, and the packaged jar beside it. */
  List<Path> processorPath() {
    return List.of(
        Tools.library("error_prone_core", versionProperty, "-with-dependencies.jar"),
        Tools.library("dataflow-errorprone", "dataflow.version", ".jar"),
        Tools.JAR);
  }
}
