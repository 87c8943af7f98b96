package dev.iterlint.it;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The packaged jar on the code in this repository. */
final class OwnCodeIT extends OnBothPairs {
  @Test
  void demoShowsEveryCheck() throws IOException {
    project.copyFrom(Tools.TESTS.resolve("demo/src/main/java"));

    project
        .javac("-XepOpt:Iterlint:Sarif=demo.sarif", Project.sourcesUnder(project.root()))
        .succeeded();

    JsonNode results = Sarif.read(project.root().resolve("demo.sarif")).run().get("results");
    assertThat(Set.copyOf(results.findValuesAsText("ruleId")))
        .containsExactlyElementsIn(Tools.checks());
    for (String check : Tools.checks()) {

      assertThat(Docs.snippet("builds.md", "fix-profile")).containsMatch("[:,]" + check + "[,<]");
    }
  }

  @Test
  void iterlintPassesItsOwnGate() throws IOException {
    List<Path> libraries = new ArrayList<>(Pair.OLDEST.processorPath());
    libraries.remove(Tools.JAR);
    libraries.add(Tools.library("auto-service-annotations", "auto-service.version", ".jar"));
    libraries.add(Tools.library("annotations", "contract.version", ".jar"));
    libraries.add(Tools.library("gson", "gson.version", ".jar"));
    List<String> arguments =
        new ArrayList<>(List.of("-encoding", "UTF-8", "-cp", Project.path(libraries)));
    Docs.snippet("builds.md", "jvm-config")
        .replace("opens", "exports")
        .lines()
        .forEach(arguments::add);
    arguments.addAll(Project.sourcesUnder(Tools.CHECKOUT.resolve("checks/src/main/java")));

    assertThat(project.javac(Project.GATE, arguments).succeeded().output())
        .doesNotContain("iterlint skipped");
  }
}
