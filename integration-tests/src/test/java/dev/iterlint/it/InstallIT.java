package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The plugin from a fresh clone, in projects that are set up as the first release said. */
@ResourceLock(Installation.LOCK)
final class InstallIT {

  @Test
  void installsSourcesAndJavadocToo() throws IOException {
    String name = "iterlint-checks-" + Tools.VERSION;

    assertThat(
            Installation.fromGit()
                .repository()
                .resolve("dev/iterlint/iterlint-checks/" + Tools.VERSION)
                .toFile()
                .list())
        .asList()
        .containsAtLeast(name + ".jar", name + "-sources.jar", name + "-javadoc.jar");
  }

  @Test
  void modulesBuiltInParallelShareABaselineAndAReport() throws IOException {
    Project project = Installation.fromGit().project("a shop", Pair.OLDEST);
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
  }

  @ParameterizedTest
  @EnumSource(Pair.class)
  void lombokProjectGetsFindingsAndABadOptionIsNotLostInProcessing(Pair pair) throws IOException {
    Project project = Installation.fromGit().project("lombok-" + pair, pair);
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
    Project project = Installation.fromGit().project("plain", Pair.OLDEST);
    project.writeBuggy("src/Names.java");
    project.shell(Docs.snippet("builds.md", "fetch-jars")).succeeded();
    project.writeScript("javac-iterlint", Docs.snippet("builds.md", "javac-script"));

    String warn = Docs.snippet("builds.md", "javac-commands").lines().findFirst().orElseThrow();

    assertThat(project.shell(warn).succeeded().findings()).containsExactly("warning Names.java:7");
  }
}
