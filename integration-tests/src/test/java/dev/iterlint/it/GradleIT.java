package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The init script, and the plugin's recipe, under a real Gradle and outside any Git checkout. */
@ResourceLock(Installation.LOCK)
final class GradleIT {
  private static final String NAMES = "core/src/main/java/Names.java";

  @BeforeAll
  static void needGradle() {
    Tools.needProgram("gradle");
    Tools.need(
        Runtime.version().feature() == 17, "JDK 17, on which old releases of Gradle run too");
  }

  @Test
  void initScriptChecksAcceptsAndFixesAnUneditedBuild() throws IOException {
    Project project =
        twoProjects(
            "gradle script",
            """
        subprojects {
          apply plugin: 'java'
          sourceCompatibility = '1.8'
          targetCompatibility = '1.8'
        }
        project(':app') {
          dependencies {
            implementation project(':core')
            compileOnly files('%s')
          }
          task generate {
            doLast { copy { from 'template'; into "$buildDir/generated" } }
          }
          sourceSets.main.java.srcDir "$buildDir/generated"
          compileJava.dependsOn generate
        }
        """
                .formatted(
                    Tools.library("lombok", "lombok.version", ".jar")
                        .toString()
                        .replace('\\', '/')));
    project.writeBuggy("app/template/Generated.java");
    project.write(
        "app/src/main/java/Basket.java",
        """
        class Basket {
          @lombok.Getter java.util.List<String> items;
          Object[] others = {new Names(), new Generated()};

          void dropEmpty() {
            for (String item : getItems()) if (item.isEmpty()) getItems().remove(item);
          }
        }
        """);
    List<String> tasks = Docs.snippet("maven-and-gradle.md", "tasks").lines().toList();

    Outcome checked = project.shell(tasks.get(0)).failed();
    assertThat(checked.findings())
        .containsExactly("finding Names.java:7", "finding InTests.java:7", "finding Basket.java:6");
    assertThat(checked.output()).doesNotContain("code that was not found");

    project.shell(tasks.get(2)).succeeded();
    project.shell(tasks.get(1)).succeeded();
    assertThat(project.read(NAMES)).contains("names.removeIf(");

    // The two files work by themselves too.
    Path script =
        Files.copy(
            Tools.CHECKOUT.resolve("tools/gradle/iterlint.gradle"),
            project.root().resolve("bin/iterlint.gradle"));
    Files.copy(Tools.COMMAND_LINE, script.resolveSibling("iterlint.jar"));
    assertThat(
            project
                .shell(
                    "gradle -I bin/iterlint.gradle iterlintCheck -Piterlint.format=sarif -Piterlint.output=found.sarif")
                .succeeded()
                .output())
        .contains("stale baseline entry '" + NAMES);
    assertThat(Sarif.read(project.root().resolve("found.sarif")).successful()).isTrue();
  }

  @Test
  void pluginRecipeWarnsAcceptsAndGates() throws IOException {
    Project project =
        twoProjects(
            "gradle recipe",
            "subprojects {\napply plugin: 'java'\nsourceCompatibility = '1.8'\ntargetCompatibility = '1.8'\n"
                + Docs.snippet("builds.md", "gradle")
                + "}");
    project.write(
        "gradle.properties", "org.gradle.jvmargs=" + String.join(" ", Project.jvmFlags()));
    List<String> commands = Docs.snippet("builds.md", "gradle-commands").lines().toList();

    assertThat(project.shell(commands.get(0)).succeeded().findings())
        .containsExactly("warning Names.java:7", "warning InTests.java:7");
    project.shell(commands.get(1)).succeeded();
    project.shell(commands.get(2)).succeeded();

    project.write(
        "iterlint-baseline.txt", project.read("iterlint-baseline.txt").replaceAll("core/.*\n", ""));
    assertThat(project.shell(commands.get(2)).failed().findings())
        .containsExactly("error Names.java:7");
    assertThat(Sarif.read(project.root().resolve("iterlint.sarif")).files()).containsExactly(NAMES);
  }

  private static Project twoProjects(String name, String build) throws IOException {
    Project project = Installation.fromGit().project(name, Pair.OLDEST);
    project.write("settings.gradle", "include 'core', 'app'");
    project.write("build.gradle", build);
    project.writeBuggy(NAMES);
    project.writeBuggy("app/src/test/java/InTests.java");
    return project;
  }
}
