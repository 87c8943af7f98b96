package dev.iterlint.benchmark;

import java.nio.file.Path;

/** Runs the measurements that are asked for, from this module's folder. */
public final class Benchmark {
  private Benchmark() {}

  /**
   * Takes the plugin jar, an Error Prone version, comma-separated names of measurements, and the
   * command line's jar.
   */
  public static void main(String[] arguments) throws Exception {
    Toolchain iterlint = Toolchain.withPlugin(Path.of(arguments[0]), arguments[1]);
    for (String name : arguments[2].split(",", -1)) {
      switch (name) {
        case "accuracy" -> Accuracy.measure(iterlint);
        case "real-code" -> RealCode.measure(iterlint);
        case "overhead" -> Overhead.measure(iterlint);
        case "growth" -> Growth.measure(iterlint);
        case "command-line" -> new CommandLine(Path.of(arguments[3])).measure(iterlint);
        default ->
            throw new IllegalArgumentException(
                "-Dbenchmark takes accuracy, real-code, overhead, growth and command-line, not '"
                    + name
                    + "'");
      }
    }
  }
}
