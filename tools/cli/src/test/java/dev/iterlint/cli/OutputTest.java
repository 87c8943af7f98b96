package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.iterlint.cli.report.Terminal;
import dev.iterlint.cli.settings.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

/** What the commands print, and where. */
final class OutputTest extends InACheckout {
  @Test
  void findingShowsItsPlaceTheRelatedPlaceAndTheFix() throws IOException {
    project.writeBuggy("src/Names.java");

    Sandbox.Run run = project.check().exitedWith(1);

    assertThat(run.out())
        .isEqualTo(
            """
        src/Names.java:7:9: [MutationDuringIteration] 'names' is changed by remove() while the loop on line 5 iterates over it; the next step can throw ConcurrentModificationException
           |
         5 |     for (String name : names) {
           |                        ----- the traversal starts here
         6 |       if (name.isEmpty()) {
         7 |         names.remove(name);
           |         ^^^^^^^^^^^^^^^^^^
           |
           = sure fix: use removeIf
         5 -     for (String name : names) {
         6 -       if (name.isEmpty()) {
         7 -         names.remove(name);
         8 -       }
         9 -     }
         5 +     names.removeIf(name -> name.isEmpty());

        Checked 1 file: 1 finding, 1 sure fix, 0 suggested.
        """);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void placeOverSeveralLinesIsUnderlinedOnEach() throws IOException {
    project.write(
        "Names.java",
        Sandbox.BUGGY.replace("names.remove(name);", "names\n            .remove(name);"));

    String out = project.check().out();

    assertThat(out).startsWith("Names.java:8:20: ");
    assertThat(out)
        .contains(
            """
         7 |         names
           |         ^^^^^
         8 |             .remove(name);
           |             ^^^^^^^^^^^^^
        """);
  }

  @Test
  void underlineFollowsTabsAndWideLettersAndSourceCannotSteerTheTerminal() throws IOException {
    project.write(
        "Names.java",
        Sandbox.BUGGY.replace(
            "        names.remove(name);", "\t/*名*/names.remove(name); // \033[2J"));

    assertThat(project.check().out())
        .contains(
            " 7 |     /*名*/names.remove(name); // \uFFFD[2J\n   |           ^^^^^^^^^^^^^^^^^^\n");
  }

  @Test
  void onlyATerminalGetsColourAndProgress() throws IOException {
    project.writeBuggy("Names.java");

    assertThat(project.run(true, "check").out()).containsMatch("(?s)1/1 files.*\033\\[1;31m\\^+");
    assertThat(project.run(true, "check", "--output=found.txt").out())
        .endsWith("1 sure fix, 0 suggested.\n");
    assertThat(project.read("found.txt")).startsWith("Names.java:7:9: [Mutation");
    assertThat(project.read("found.txt")).doesNotContain("\033");
  }

  @Test
  void gitHubGetsPathsFromTheTopOfTheCheckout() throws IOException {
    project.writeBuggy("a,b/Names.java");
    project.write("a,b/Broken.java", "class");

    String out =
        new Sandbox(project.root().resolve("a,b")).check("--format=github").exitedWith(2).out();

    assertThat(out)
        .startsWith(
            "::error file=a%2Cb/Names.java,line=7,endLine=7,col=9,endColumn=27,title=MutationDuringIteration::[MutationDuringIteration] 'names' is changed");
    assertThat(out).contains("\n::error file=a%2Cb/Broken.java,title=iterlint::Not checked: javac");
  }

  @Test
  void sarifIsAllOfStandardOutputAndSaysWhatWasSkipped() throws IOException {
    project.writeBuggy("src/Names.java");
    project.write("src/Broken.java", "class");

    Sandbox.Run run = project.check("--format", "sarif").exitedWith(2);

    JsonObject log =
        JsonParser.parseString(run.out())
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    assertThat(log.get("results").toString()).contains("\"uri\":\"src/Names.java\"");
    assertThat(log.get("invocations").toString())
        .containsMatch("\"executionSuccessful\":false.*src/Broken.java");
    assertThat(run.err()).endsWith("1 finding, 1 sure fix, 0 suggested.\n");
  }

  @Test
  void explainListsTheChecksAndPrintsTheirPages() {
    assertThat(project.run(false, "explain").exitedWith(0).out().lines().count())
        .isEqualTo(Checks.all().size());
    assertThat(project.run(false, "explain", "doublenext").exitedWith(0).out())
        .startsWith("# DoubleNext\n");
    assertThat(project.run(false, "explain", "copy").exitedWith(0).out())
        .startsWith("CollectBeforeTraversal ");
    assertThat(project.run(false, "explain", "Nope").exitedWith(2).err())
        .startsWith("error: there is no check 'Nope'; the checks are ");
  }

  @Test
  void helpPassesAndAMissingCommandDoesNot() {
    assertThat(project.check("--help").exitedWith(0).out()).contains("--update-baseline");
    assertThat(project.run(false).exitedWith(2).err()).contains("Usage: iterlint");
  }

  @Test
  void outputThatGetsLostDoesNotPass() throws IOException {
    project.write("Plain.java", "class Plain {}");
    PrintStream closed = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    closed.close();

    assertThat(Iterlint.run(new Terminal(project.root(), closed, closed, false, false), "check"))
        .isEqualTo(2);
  }
}
