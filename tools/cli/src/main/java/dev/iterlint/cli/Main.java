package dev.iterlint.cli;

import com.google.common.base.Throwables;
import dev.iterlint.cli.report.Terminal;
import java.util.List;

/** The jar's main class. It loads nothing of javac before it knows that javac is there. */
public final class Main {
  /** javac recurses once for each operand of a chain such as {@code a + b + c}. */
  private static final long STACK_BYTES = 256L << 20;

  private Main() {}

  public static void main(String[] arguments) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      System.err.println(
          "error: iterlint needs a JDK, but "
              + System.getProperty("java.home")
              + " has no compiler");
      System.exit(ExitCode.COULD_NOT_CHECK);
    }
    QuickJvm.run(List.of(arguments)).ifPresent(System::exit);
    Thread thread =
        new Thread(
            null,
            () -> System.exit(Iterlint.run(Terminal.ofProcess(), arguments)),
            "iterlint",
            STACK_BYTES);
    thread.setUncaughtExceptionHandler(
        (unused, failure) -> {
          try {
            System.err.print(
                "error: iterlint internal error, please report it: "
                    + Throwables.getStackTraceAsString(failure));
          } finally {
            System.exit(ExitCode.COULD_NOT_CHECK);
          }
        });
    thread.start();
  }
}
