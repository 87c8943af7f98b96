package dev.iterlint.errorprone;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.iterlint.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A directory of sources that the probes compile. */
record Workspace(Path root) {
  static final String GATE = "-XepOpt:Iterlint:Gate=true";
  static final String UPDATE = "-XepOpt:Iterlint:UpdateBaseline=true";

  private static final String CALLS =
      Stream.of(
              "good",
              "bad",
              "doubtful",
              "crash",
              "huge",
              "needsImport",
              "dropsImport",
              "twoEdits",
              "newLine",
              "accented")
          .map(name -> "default boolean " + name + "(Object... any) { return true; }")
          .collect(joining("\n", "interface Calls {\n", "}\n"));

  /** Writes {@code src/NAME.java}, a class with these members from line 2 on. */
  @CanIgnoreReturnValue
  Path type(String name, String members) throws IOException {
    return write(
        "src/" + name + ".java", "class " + name + " implements Calls {\n" + members + "\n}\n");
  }

  @CanIgnoreReturnValue
  Path write(String path, String text) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Path baseline() {
    return root.resolve("baseline.txt");
  }

  String baselineOption() {
    return "-XepOpt:Iterlint:Baseline=" + baseline();
  }

  /** Each diagnostic as {@code KIND File.java:line first line of the message}. */
  @CanIgnoreReturnValue
  List<String> compile(List<Path> files, String... options) throws IOException {
    return compile(new Javac(List.of(Probe.class)), files, options);
  }

  @CanIgnoreReturnValue
  List<String> compile(Javac javac, List<Path> files, String... options) throws IOException {
    return diagnostics(javac, files, options).stream().map(Workspace::summary).toList();
  }

  List<Diagnostic<? extends JavaFileObject>> diagnostics(
      Javac javac, List<Path> files, String... options) throws IOException {
    List<Path> all = new ArrayList<>(files);
    all.add(write("lib/Calls.java", CALLS));
    return javac.run(all, root.resolve("classes"), List.of(options));
  }

  private static String summary(Diagnostic<? extends JavaFileObject> diagnostic) {
    String place =
        diagnostic.getSource() == null
            ? ""
            : Path.of(diagnostic.getSource().toUri()).getFileName()
                + ":"
                + diagnostic.getLineNumber()
                + " ";
    String message = diagnostic.getMessage(Locale.ROOT).lines().findFirst().orElseThrow();
    return diagnostic.getKind() + " " + place + message;
  }
}
