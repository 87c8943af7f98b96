package dev.iterlint.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.DirectoryScanner;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** One execution of the compiler plugin, read as that plugin reads it. */
final class Compilation {
  private final MavenProject module;
  private final PluginExecution execution;
  private final boolean isForTests;
  private final MavenSession session;
  private final Xpp3Dom configuration;

  Compilation(
      MavenProject module, PluginExecution execution, boolean isForTests, MavenSession session) {
    this.module = module;
    this.execution = execution;
    this.isForTests = isForTests;
    this.session = session;
    this.configuration =
        execution.getConfiguration() instanceof Xpp3Dom given
            ? given
            : new Xpp3Dom("configuration");
  }

  List<String> lines() throws MojoExecutionException {
    List<String> lines = new ArrayList<>(List.of("compilation"));
    languageSetting("release", "testRelease").ifPresent(release -> lines.add("release " + release));
    languageSetting("source", "testSource").ifPresent(source -> lines.add("source " + source));
    setting("encoding", "encoding")
        .or(() -> property("project.build.sourceEncoding"))
        .ifPresent(encoding -> lines.add("encoding " + encoding));
    items("compilerArgs")
        .forEach(argument -> lines.add("argument " + argument.replaceAll("\\s+", " ")));
    if (isOn("enablePreview", "maven.compiler.enablePreview")) {
      lines.add("argument --enable-preview");
    }
    classPath().forEach(entry -> lines.add("classpath " + entry));
    lombok().ifPresent(jar -> lines.add("lombok " + jar));
    sourceRoots().flatMap(this::sourcesIn).forEach(file -> lines.add("file " + file));
    return lines;
  }

  /**
   * A skip in the POM means that the code is not meant to compile; one for a single run does not.
   */
  boolean runs() {
    return !"none".equals(execution.getPhase())
        && !parameter(isForTests ? "skip" : "skipMain").orElse("").equals("true")
        && !parameter("proc").orElse("").equals("only");
  }

  /** 0 for none, and for those up to 1.8, which every JDK reads. */
  int release() {
    return languageSetting("release", "testRelease")
        .or(() -> languageSetting("source", "testSource"))
        .filter(number -> number.matches("\\d{1,3}"))
        .map(Integer::parseInt)
        .orElse(0);
  }

  private List<String> classPath() throws MojoExecutionException {
    try {
      List<String> entries =
          new ArrayList<>(
              isForTests
                  ? module.getTestClasspathElements()
                  : module.getCompileClasspathElements());
      parameter("outputDirectory")
          .ifPresent(directory -> entries.add(0, inModule(directory).toString()));
      return entries;
    } catch (DependencyResolutionRequiredException e) {
      throw new MojoExecutionException(
          "the class path of " + module.getArtifactId() + " is not resolved", e);
    }
  }

  /** The release that the build runs: its processor path may name another than its class path. */
  private Optional<Path> lombok() {
    if (setting("proc", "maven.compiler.proc").orElse("").equals("none")
        || items("compilerArgs").contains("-proc:none")) {
      return Optional.empty();
    }
    Xpp3Dom processors = configuration.getChild("annotationProcessorPaths");
    Stream<Path> named =
        (processors == null ? Stream.<Xpp3Dom>of() : Arrays.stream(processors.getChildren()))
            .filter(path -> valueOf(path, "artifactId").orElse("").equals("lombok"))
            .flatMap(path -> valueOf(path, "version").stream())
            .map(
                version ->
                    Path.of(
                        session.getLocalRepository().getBasedir(),
                        "org/projectlombok/lombok",
                        version,
                        "lombok-" + version + ".jar"));
    Stream<Path> depended =
        module.getArtifacts().stream()
            .filter(
                artifact ->
                    artifact.getGroupId().equals("org.projectlombok")
                        && artifact.getArtifactId().equals("lombok"))
            .map(Artifact::getFile)
            .map(File::toPath);
    return Stream.concat(named, depended).filter(Files::isRegularFile).findFirst();
  }

  private Stream<Path> sourceRoots() {
    List<String> named = items("compileSourceRoots");
    List<String> usual =
        isForTests ? module.getTestCompileSourceRoots() : module.getCompileSourceRoots();
    return (named.isEmpty() ? usual : named)
        .stream().map(this::inModule).filter(Files::isDirectory);
  }

  /** Without generated sources, which nobody can fix. Their classes are on the class path. */
  private Stream<Path> sourcesIn(Path root) {
    List<String> includes = items(isForTests ? "testIncludes" : "includes");
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(root.toFile());
    scanner.setIncludes(
        includes.isEmpty() ? new String[] {"**/*.java"} : includes.toArray(String[]::new));
    scanner.setExcludes(items(isForTests ? "testExcludes" : "excludes").toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    Path generated = inModule(module.getBuild().getDirectory());
    return Arrays.stream(scanner.getIncludedFiles())
        .filter(name -> name.endsWith(".java"))
        .sorted()
        .map(root::resolve)
        .filter(file -> !file.startsWith(generated));
  }

  private Optional<String> languageSetting(String name, String nameForTests) {
    return (isForTests
            ? setting(nameForTests, "maven.compiler." + nameForTests)
            : Optional.<String>empty())
        .or(() -> setting(name, "maven.compiler." + name));
  }

  private boolean isOn(String name, String property) {
    return setting(name, property).map(Boolean::parseBoolean).orElse(false);
  }

  private Optional<String> setting(String name, String property) {
    return parameter(name).or(() -> property(property));
  }

  private Optional<String> parameter(String name) {
    return valueOf(configuration, name);
  }

  private Optional<String> property(String name) {
    return Stream.of(session.getUserProperties(), module.getProperties())
        .map(properties -> properties.getProperty(name, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  private List<String> items(String name) {
    Xpp3Dom list = configuration.getChild(name);
    if (list == null || list.getChildCount() == 0) {
      return parameter(name).stream()
          .flatMap(value -> Arrays.stream(value.split("\\s*,\\s*")))
          .toList();
    }
    return Arrays.stream(list.getChildren()).flatMap(item -> valueOf(item).stream()).toList();
  }

  private Optional<String> valueOf(Xpp3Dom parent, String child) {
    return Optional.ofNullable(parent.getChild(child)).flatMap(this::valueOf);
  }

  /** A property that a plugin has set during the build is still an expression in the model. */
  private Optional<String> valueOf(Xpp3Dom element) {
    return Optional.ofNullable(element.getValue())
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .flatMap(
            value ->
                value.matches("\\$\\{[^}]+}")
                    ? property(value.substring(2, value.length() - 1))
                    : Optional.of(value));
  }

  private Path inModule(String path) {
    return module.getBasedir().toPath().resolve(path).normalize();
  }
}
