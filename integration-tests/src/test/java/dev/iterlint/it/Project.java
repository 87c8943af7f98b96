package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A user's directory, in which real tools run as processes of their own. */
record Project(Path root, Pair pair) {
  static final String CHECK = "MutationDuringIteration";
  static final String GATE = "-XepOpt:Iterlint:Gate=true";
  static final String PATCH = "-XepPatchChecks:" + CHECK + " -XepPatchLocation:IN_PLACE";

  /** One finding, on line 7. */
  static final String BUGGY =
      """
      import java.util.List;

      class Names {
        void dropEmpty(List<String> names) {
          for (String name : names) {
            if (name.isEmpty()) {
              names.remove(name);
            }
          }
        }
      }
      """;

  private static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  private static final int LONGEST_RUN_MINUTES = 15;

  @CanIgnoreReturnValue
  Path write(String path, String text) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  void writeScript(String path, String text) throws IOException {
    assertThat(write(path, text).toFile().setExecutable(true)).isTrue();
  }

  /** Writes {@link #BUGGY} under the file's name, and returns the path. */
  @CanIgnoreReturnValue
  String writeBuggy(String path) throws IOException {
    String name = Path.of(path).getFileName().toString().replace(".java", "");
    write(path, BUGGY.replace("Names", name));
    return path;
  }

  String read(String path) throws IOException {
    return Files.readString(root.resolve(path));
  }

  void copyFrom(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(directory.relativize(file).toString(), Files.readString(file));
      }
    }
  }

  static List<String> sourcesUnder(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.map(Path::toString).filter(name -> name.endsWith(".java")).sorted().toList();
    }
  }

  /** Sets up plain javac as the docs say, with this pair's jars. */
  void installJavacScript() throws IOException {
    writeScript("javac-iterlint", Docs.snippet("builds.md", "javac-script"));
    Files.createDirectories(root.resolve("lib"));
    for (Path jar : pair.processorPath()) {
      Files.copy(jar, root.resolve("lib").resolve(jar.getFileName()));
    }
  }

  /** Compiles with iterlint's checks alone, which is much quicker than with Error Prone's too. */
  Outcome javac(String flags, String... arguments) throws IOException {
    return javac(flags, List.of(arguments));
  }

  Outcome javac(String flags, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(jdkTool("javac")));
    jvmFlags().forEach(flag -> command.add("-J" + flag));
    command.addAll(javacOptions(flags));
    command.addAll(arguments);
    return run(command);
  }

  String jdkTool(String name) {
    return pair.javaHome().resolve("bin").resolve(name).toString();
  }

  static List<String> jvmFlags() throws IOException {
    return Splitter.on(CharMatcher.whitespace())
        .splitToList(Docs.snippet("builds.md", "jvm-config") + QUICK_JVM);
  }

  List<String> javacOptions(String flags) throws IOException {
    String checks = Tools.checks().stream().map(name -> "-Xep:" + name).collect(joining(" "));
    return List.of(
        "-XDcompilePolicy=simple",
        "--should-stop=ifError=FLOW",
        "-XDaddTypeAnnotationsToSymbol=true",
        "-d",
        "classes",
        "-processorpath",
        path(pair.processorPath()),
        "-Xplugin:ErrorProne -XepDisableAllChecks " + checks + " " + flags);
  }

  static String path(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  Outcome shell(String script) throws IOException {
    Tools.needProgram("sh");
    return run(List.of("sh", "-ec", script));
  }

  /** Programs in the project's {@code bin} come first on the path, then those of the pair's JDK. */
  Outcome run(List<String> command) throws IOException {
    Path log = Files.createTempFile("iterlint", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", pair.javaHome().toString());
    builder.environment().put("MAVEN_OPTS", QUICK_JVM);
    // Maven exports this, and a nested Maven would take it for its own project's root.
    builder.environment().remove("MAVEN_PROJECTBASEDIR");
    builder
        .environment()
        .put(
            "PATH",
            path(List.of(root.resolve("bin"), pair.javaHome().resolve("bin")))
                + File.pathSeparator
                + System.getenv("PATH"));
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertWithMessage("%s ended", command)
          .that(process.waitFor(LONGEST_RUN_MINUTES, TimeUnit.MINUTES))
          .isTrue();
      return new Outcome(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
