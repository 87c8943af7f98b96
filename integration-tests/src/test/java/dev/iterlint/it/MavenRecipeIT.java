package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The plugin in Maven builds that are put together from the snippets in the docs. */
@ResourceLock(Installation.LOCK)
final class MavenRecipeIT {
  private static final String GROUP = "<groupId>sample</groupId><version>1</version>";
  private static final String PARENT =
      "<parent>"
          + GROUP
          + "<artifactId>parent</artifactId><relativePath>../parent</relativePath></parent>";
  private static final String IN_OWN = "own/src/main/java/InOwn.java";

  /**
   * The root only aggregates, so it is built last, and one module has its own compiler arguments.
   */
  @Test
  void gateCannotPassUncheckedAndWerrorStopsNothing() throws IOException {
    Project project = Installation.fromGit().project("recipe", Pair.OLDEST);
    project.write(".mvn/jvm.config", Docs.snippet("builds.md", "jvm-config"));
    project.write(
        "pom.xml",
        pom(
            "root",
            GROUP
                + "<packaging>pom</packaging><modules><module>parent</module><module>own</module></modules>"));
    project.write(
        "parent/pom.xml",
        pom(
            "parent",
            GROUP
                + "<packaging>pom</packaging>"
                + recipe()
                    .replace(
                        "<iterlint.flags/>",
                        "<iterlint.flags>-Xep:CopyBeforeTraversal:OFF</iterlint.flags><maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>")
                    .replace("</plugins>", Docs.snippet("ci.md", "gate-guard") + "</plugins>")
                + "<profiles>"
                + Docs.snippet("ci.md", "gate-profiles")
                + Docs.snippet("builds.md", "fix-profile")
                + "</profiles>"));
    project.write(
        "own/pom.xml",
        pom(
            "own",
            PARENT
                + "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration><compilerArgs><arg>-parameters</arg></compilerArgs></configuration></plugin></plugins></build>"));
    project.writeBuggy(IN_OWN);
    project.write(
        "own/src/main/java/Copy.java",
        "class Copy { int sum(java.util.List<Integer> all) { int sum = 0; for (int each : new java.util.ArrayList<>(all)) sum += each; return sum; } }");
    String gate = Docs.snippet("ci.md", "run-gate").strip();

    project.shell(Docs.snippet("ci.md", "write-baseline")).succeeded();
    assertThat(
            Iterables.getOnlyElement(
                project.read("iterlint-baseline.txt").lines().skip(1).toList()))
        .startsWith(IN_OWN);
    project.shell(gate).succeeded();
    assertThat(Sarif.read(project.root().resolve("iterlint.sarif")).successful()).isTrue();

    project.write("iterlint-baseline.txt", "");
    assertThat(
            project
                .shell(gate.replace(" clean", "") + " -Diterlint.flags=-Xep:DoubleNext:OFF")
                .failed()
                .findings())
        .containsExactly("error InOwn.java:7");
    assertThat(project.shell(gate.replace("-gate", "-gaet")).failed().output())
        .contains("RequireProfileIdsExist");

    project.shell("mvn clean test-compile -Piterlint-fix").succeeded();
    assertThat(project.read(IN_OWN)).contains("names.removeIf(");
    assertThat(project.read("own/src/main/java/Copy.java")).contains("ArrayList<>(all)");
  }

  @Test
  void olderCompilerPluginShowsOnlyOurFindingsAndProcessorsStillRun() throws IOException {
    Project project = Installation.fromGit().project("processors", Pair.OLDEST);
    Path shop = Tools.TESTS.resolve("src/test/resources/shop");
    project.write(".mvn/jvm.config", Docs.snippet("builds.md", "jvm-config"));
    project.write(
        "pom.xml",
        pom(
            "processors",
            GROUP
                + Files.readString(shop.resolve("app/pom.xml"))
                    .replaceFirst("(?s).*?</dependency>(.*</dependencies>).*", "<dependencies>$1")
                + recipe()
                    .replace("3.16.0", "3.10.1")
                    .replace(
                        "</annotationProcessorPaths>",
                        Docs.snippet("builds.md", "processors") + "</annotationProcessorPaths>")));
    for (String file :
        List.of(
            "app/src/main/java/shop/Basket.java",
            "app/src/main/java/shop/Copier.java",
            "model/src/main/java/shop/Shelf.java")) {
      project.write(file.substring(file.indexOf("src")), Files.readString(shop.resolve(file)));
    }

    Outcome warned = project.shell(Docs.snippet("builds.md", "maven-warn")).succeeded();

    assertThat(warned.findings())
        .containsExactly("warning Basket.java:15", "warning Basket.java:24");
    assertThat(warned.findings("ModifyCollectionInEnhancedForLoop")).isEmpty();
    assertThat(Files.exists(project.root().resolve("target/classes/shop/CopierImpl.class")))
        .isTrue();
  }

  private static String recipe() throws IOException {
    return Docs.snippet("builds.md", "pom")
        .replace(
            "<properties>",
            "<properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>");
  }

  private static String pom(String name, String content) {
    return "<project><modelVersion>4.0.0</modelVersion><artifactId>"
        + name
        + "</artifactId>"
        + content
        + "</project>";
  }
}
