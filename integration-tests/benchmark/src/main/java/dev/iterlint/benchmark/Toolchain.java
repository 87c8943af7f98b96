package dev.iterlint.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/** The javac of this JDK, in a process of its own, with Error Prone and only some checks on. */
record Toolchain(String errorProne, String processorPath, List<String> checks) {
  /** A warning of one of the checks. */
  record Finding(Path file, int line, String check, String message) {}

  private static final Pattern WARNING =
      Pattern.compile("(?m)^(.+\\.java):(\\d+): warning: \\[(\\w+)] (.*)$");

  static Toolchain withPlugin(Path jar, String errorProneVersion)
      throws IOException, InterruptedException {
    String errorProne =
        Artifacts.classPath(List.of("com.google.errorprone:error_prone_core:" + errorProneVersion));
    try (ZipFile archive = new ZipFile(jar.toFile())) {
      byte[] services =
          archive
              .getInputStream(
                  archive.getEntry(
                      "META-INF/services/com.google.errorprone.bugpatterns.BugChecker"))
              .readAllBytes();
      List<String> checks =
          new String(services, UTF_8)
              .lines()
              .map(name -> name.substring(name.lastIndexOf('.') + 1))
              .toList();
      return new Toolchain(errorProne, errorProne + File.pathSeparator + jar, checks);
    }
  }

  /** The same Error Prone without the plugin, running some of its own checks. */
  Toolchain builtIn(List<String> names) {
    return new Toolchain(errorProne, errorProne, names);
  }

  /**
   * These checks switched off, and one on that does next to nothing, so that Error Prone still
   * scans.
   */
  Toolchain idle() {
    return new Toolchain(errorProne, processorPath, List.of("EmptyTopLevelDeclaration"));
  }

  List<Finding> analyse(List<Path> files, List<String> options, String... errorProneFlags)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(options);
    for (String name :
        List.of(
            "api",
            "code",
            "comp",
            "file",
            "main",
            "model",
            "parser",
            "processing",
            "tree",
            "util")) {
      all.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    String enabled = checks.stream().map(check -> " -Xep:" + check + ":WARN").collect(joining());
    Collections.addAll(
        all,
        "-XDcompilePolicy=simple",
        "--should-stop=ifError=FLOW",
        "-XDaddTypeAnnotationsToSymbol=true",
        "-processorpath",
        processorPath,
        ("-Xplugin:ErrorProne -XepDisableAllChecks"
                + enabled
                + " "
                + String.join(" ", errorProneFlags))
            .strip());
    String output = javac(files, all).orFail();
    if (output.contains("iterlint internal error") || output.contains("iterlint skipped")) {
      throw new IllegalStateException(output);
    }
    return WARNING
        .matcher(output)
        .results()
        .map(
            match ->
                new Finding(
                    Path.of(match.group(1)),
                    Integer.parseInt(match.group(2)),
                    match.group(3),
                    match.group(4)))
        .filter(finding -> checks.contains(finding.check()))
        .toList();
  }

  void patch(List<Path> files, List<String> options, String... errorProneFlags)
      throws IOException, InterruptedException {
    analyse(
        files,
        options,
        "-XepPatchChecks:" + String.join(",", checks),
        "-XepPatchLocation:IN_PLACE",
        String.join(" ", errorProneFlags));
  }

  /** Plain javac. */
  static Workspace.Exit javac(List<Path> files, List<String> options)
      throws IOException, InterruptedException {
    Path listing =
        Files.write(
            Workspace.ROOT.resolve("files"),
            files.stream().map(file -> '"' + file.toString().replace('\\', '/') + '"').toList());
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "javac").toString()));
    Collections.addAll(
        command, "-proc:none", "-encoding", "UTF-8", "-Xmaxwarns", "100000", "-Xmaxerrs", "100000");
    command.addAll(options);
    command.add("@" + listing);
    return Workspace.run(command);
  }
}
