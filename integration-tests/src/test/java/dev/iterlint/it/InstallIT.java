package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A new user's way: clone the last commit, install it, and use it from outside the checkout. */
final class InstallIT {
  @TempDir static Path home;

  @BeforeAll
  static void cloneAndInstall() throws IOException {
    Tools.needProgram("git");
    Tools.need(Files.exists(Tools.CHECKOUT.resolve(".git")), "a Git checkout to clone");
    Files.writeString(
        home.resolve("settings.xml"),
        Files.readString(Tools.TESTS.resolve("src/it/settings.xml"))
            .replace(
                "@localRepositoryUrl@",
                Path.of(System.getProperty("user.repository")).toUri().toString()));
    Project user = project("user", Pair.OLDEST);

    user.run(List.of("git", "clone", "-q", Tools.CHECKOUT.toUri().toString(), "iterlint"))
        .succeeded();
    user.shell("cd iterlint\n" + Docs.snippet("builds.md", "install")).succeeded();
  }

  @Test
  void installsSourcesAndJavadocToo() {
    String name = "iterlint-checks-" + Tools.VERSION;

    assertThat(
            home.resolve("repository/dev/iterlint/iterlint-checks/" + Tools.VERSION)
                .toFile()
                .list())
        .asList()
        .containsAtLeast(name + ".jar", name + "-sources.jar", name + "-javadoc.jar");
  }

  @Test
  void modulesBuiltInParallelShareABaselineAndAReport() throws IOException {
    Project project = project("a shop", Pair.OLDEST);
    project.copyFrom(Tools.TESTS.resolve("src/it/multi-module"));
    project.write(".mvn/maven.config", "-T2");
    Path report = project.root().resolve("target/iterlint.sarif");
    String gate = Docs.snippet("ci.md", "run-gate");

    project.shell(Docs.snippet("ci.md", "write-baseline")).succeeded();
    assertThat(project.read("iterlint-baseline.txt").lines().count()).isEqualTo(4);
    project.shell(gate).succeeded();
    assertThat(Sarif.read(report).files()).isEmpty();

    String inTests = project.writeBuggy("orders/src/test/java/NewInTests.java");
    String inMain = project.writeBuggy("stock/src/main/java/NewInMain.java");
    assertThat(project.shell(gate).failed().findings())
        .containsExactly("error NewInTests.java:7", "error NewInMain.java:7");
    assertThat(Sarif.read(report).files()).containsExactly(inTests, inMain);
    assertThat(Sarif.read(report).successful()).isTrue();

    JsonNode workflow = new YAMLMapper().readTree(Docs.snippet("ci.md", "workflow"));
    assertThat(workflow.findValuesAsText("run")).contains(gate.strip());
    assertThat(project.root().resolve(workflow.findValue("sarif_file").asText())).isEqualTo(report);
  }

  @ParameterizedTest
  @EnumSource(Pair.class)
  void lombokProjectGetsFindingsAndABadOptionIsNotLostInProcessing(Pair pair) throws IOException {
    Project project = project("lombok-" + pair, pair);
    project.copyFrom(Tools.TESTS.resolve("src/it/lombok"));
    project.write(".mvn/maven.config", "-Derrorprone.version=" + pair.errorProneVersion());
    String compile = Docs.snippet("builds.md", "maven-warn").strip();

    assertThat(project.shell(compile).succeeded().findings())
        .containsExactly("warning Customer.java:24");
    assertThat(project.shell(compile + " -Diterlint.flags=-XepOpt:Iterlint:Typo").failed().output())
        .contains("unknown option -XepOpt:Iterlint:Typo");
  }

  @Test
  void javacWorksWithTheBareJar() throws IOException {
    Project project = project("plain", Pair.OLDEST);
    project.writeBuggy("src/Names.java");
    project.shell(Docs.snippet("builds.md", "fetch-jars")).succeeded();
    project.writeScript("javac-iterlint", Docs.snippet("builds.md", "javac-script"));

    String warn = Docs.snippet("builds.md", "javac-commands").lines().findFirst().orElseThrow();

    assertThat(project.shell(warn).succeeded().findings()).containsExactly("warning Names.java:7");
  }

  /** A project whose {@code mvn} leaves the real local repository alone, but keeps its mirrors. */
  private static Project project(String name, Pair pair) throws IOException {
    Project project = new Project(home.resolve(name), pair);
    Path settings = Path.of(System.getProperty("user.home"), ".m2/settings.xml");
    project.writeScript(
        "bin/mvn",
        "#!/bin/sh\nexec '%s/bin/mvn' -B -s '%s' %s '-Dmaven.repo.local=%s' \"$@\"\n"
            .formatted(
                System.getProperty("maven.home"),
                home.resolve("settings.xml"),
                Files.exists(settings) ? "-gs '" + settings + "'" : "",
                home.resolve("repository")));
    return project;
  }
}
