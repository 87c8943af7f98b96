package dev.iterlint.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A published library, and what its sources need on the class path besides its dependencies. */
record Library(String coordinate, List<String> extras) {
  /** A fresh copy of the sources, and the javac options that compile it. */
  record Checkout(Path root, List<Path> files, List<String> options) {
    long lines() throws IOException {
      long lines = 0;
      for (Path file : files) {
        lines += new String(Files.readAllBytes(file), UTF_8).lines().count();
      }
      return lines;
    }
  }

  static List<Library> all() {
    return List.of(
        new Library("com.google.guava:guava:33.4.0-jre", List.of()),
        new Library("org.apache.maven:maven-core:3.9.6", List.of()),
        new Library(
            "org.eclipse.jgit:org.eclipse.jgit:5.1.3.201810200350-r",
            List.of("javax.xml.bind:jaxb-api:2.3.1")),
        new Library(
            "org.apache.kafka:kafka-clients:2.3.1",
            List.of("com.fasterxml.jackson.core:jackson-databind:2.10.0")),
        new Library(
            "org.apache.pdfbox:pdfbox:2.0.8",
            List.of(
                "org.bouncycastle:bcmail-jdk15on:1.54", "org.bouncycastle:bcprov-jdk15on:1.54")),
        new Library("com.github.javaparser:javaparser-core:3.13.10", List.of()),
        new Library("org.junit.jupiter:junit-jupiter-engine:5.10.2", List.of()));
  }

  String name() {
    return coordinate.substring(coordinate.indexOf(':') + 1, coordinate.lastIndexOf(':'));
  }

  Checkout checkout() throws IOException, InterruptedException {
    Path root = Artifacts.sources(coordinate);
    String classPath =
        Artifacts.classPath(Stream.concat(Stream.of(coordinate), extras.stream()).toList());
    return new Checkout(
        root,
        Workspace.javaFiles(root),
        List.of("-cp", classPath, "-d", root.resolveSibling("classes").toString()));
  }
}
