package dev.iterlint.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Fetches artifacts with the Maven that runs the benchmark. */
final class Artifacts {
  private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:";

  private Artifacts() {}

  /** The class path of a project that depends on these {@code group:artifact:version}s. */
  static String classPath(List<String> coordinates) throws IOException, InterruptedException {
    Path folder = Workspace.ROOT.resolve(coordinates.get(0).replace(':', '_'));
    Path saved = folder.resolve("classpath");
    if (!Files.exists(saved)) {
      maven(folder, coordinates, "build-classpath", "-Dmdep.outputFile=" + saved);
    }
    return Files.readString(saved);
  }

  /** Unpacks an artifact's published sources into a new folder. */
  static Path sources(String coordinate) throws IOException, InterruptedException {
    Path folder = Workspace.scratch();
    maven(
        folder,
        List.of(),
        "unpack",
        "-Dartifact=" + coordinate + ":jar:sources",
        "-DoutputDirectory=" + folder.resolve("src"),
        "-Dmdep.unpack.excludes=META-INF/**,**/module-info.java");
    return folder.resolve("src");
  }

  private static void maven(Path folder, List<String> dependencies, String goal, String... options)
      throws IOException, InterruptedException {
    String declared =
        dependencies.stream()
            .map(
                each ->
                    each.replaceAll(
                        "(.*):(.*):(.*)",
                        "<dependency><groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version></dependency>"))
            .collect(joining());
    Path pom =
        Files.writeString(
            Files.createDirectories(folder).resolve("pom.xml"),
            "<project><modelVersion>4.0.0</modelVersion><groupId>local</groupId><artifactId>fetch</artifactId><version>0</version><dependencies>"
                + declared
                + "</dependencies></project>");
    String launcher =
        Path.of(
                System.getProperty("maven.home"),
                "bin",
                File.separatorChar == '/' ? "mvn" : "mvn.cmd")
            .toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                launcher,
                "-B",
                "-q",
                "-f",
                pom.toString(),
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                PLUGIN + goal));
    command.addAll(List.of(options));
    Workspace.run(command).orFail();
  }
}
