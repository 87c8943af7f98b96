package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The baseline on the command line. */
final class BaselineTest extends InACheckout {
  private static final String BASELINE = "--baseline=accepted.txt";
  private static final String UPDATE = "--update-baseline";

  @Test
  void acceptsOldFindingsNeitherFixesThemAndStopsNewOnes() throws IOException {
    project.writeBuggy("src/Names.java");

    project.check(BASELINE, UPDATE).exitedWith(0);
    assertThat(project.read("accepted.txt"))
        .isEqualTo(
            "# iterlint baseline, version 1\nsrc/Names.java MutationDuringIteration Names.dropEmpty(List) 931fed9bfef678a8\n");
    assertThat(project.check(BASELINE, "--fix").exitedWith(0).out())
        .isEqualTo("Checked 1 file: 0 findings left (and 1 in the baseline), 0 fixes applied.\n");

    project.writeBuggy("src/Added.java");
    assertThat(project.check(BASELINE).exitedWith(1).findings())
        .containsExactly("src/Added.java:7");
  }

  @Test
  void entryIsStaleOnlyForARunThatWouldHaveFoundIt() throws IOException {
    project.writeBuggy("a/Names.java", "b/Deleted.java", "c/Other.java");
    project.check(BASELINE, UPDATE).exitedWith(0);
    project.write("a/Names.java", Sandbox.FIXED);
    Files.delete(project.root().resolve("b/Deleted.java"));

    assertThat(project.check(BASELINE).exitedWith(0).err())
        .matches(
            "warning: stale baseline entry 'a/Names.java .*\nwarning: stale baseline entry 'b/Deleted.java .*\n");
    assertThat(project.check(BASELINE, "c").exitedWith(0).err()).isEmpty();
    assertThat(project.check(BASELINE, "--select=reuse", "--exclude=b").exitedWith(0).err())
        .isEmpty();

    project.check(BASELINE, UPDATE).exitedWith(0);
    assertThat(
            project
                .read("accepted.txt")
                .lines()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf(' '))))
        .containsExactly("c/Other.java");
  }

  @Test
  void missingClassChangesNoFingerprintAndDropsNoEntry() throws IOException {
    String user =
        """
        import java.util.List;
        import lib.Box;
        class A {
          void visible(List<String> names, Box<String>[] boxes, lib.Box.Lid... lids) { for (String n : names) names.remove(n); }
          void hidden(Box<String> box) { for (String n : box.items) box.items.remove(n); }
        }
        """;
    project.write("app/A.java", user);
    Path library =
        project.write(
            "lib/Box.java",
            "package lib; public class Box<T> { public java.util.List<T> items; public static class Lid {} }");
    project.check(BASELINE, UPDATE).exitedWith(0);
    String full = project.read("accepted.txt");
    Files.delete(library);

    Sandbox.Run run = project.check(BASELINE).exitedWith(0);
    assertThat(run.out()).contains("(and 1 in the baseline)");
    assertThat(run.err()).doesNotContain("stale");
    project.check(BASELINE, UPDATE).exitedWith(0);
    assertThat(project.read("accepted.txt")).isEqualTo(full);
    assertThat(full.lines().count()).isEqualTo(3);

    project.write("app/A.java", user.replace("box.items.remove(n);", "{}"));
    assertThat(project.check(BASELINE).err())
        .contains("stale baseline entry 'app/A.java MutationDuringIteration A.hidden(Box)");
  }

  @Test
  void skippedFileKeepsItsEntriesAndFailsTheUpdate() throws IOException {
    project.writeBuggy("Names.java");
    project.check(BASELINE, UPDATE).exitedWith(0);
    String before = project.read("accepted.txt");
    project.write("Names.java", "class Names {");

    project.check(BASELINE, UPDATE).exitedWith(2);

    assertThat(project.read("accepted.txt")).isEqualTo(before);
  }
}
