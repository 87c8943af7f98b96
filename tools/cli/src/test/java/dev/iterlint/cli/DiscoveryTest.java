package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which files are checked, and what each sees of the others. */
final class DiscoveryTest extends InACheckout {
  private static final String USER =
      """
      package shop;
      class %s {
        void drop(Store store) {
          for (String name : store.names) store.names.remove(name);
        }
      }
      """;

  @Test
  void leavesOutWhatGitIgnoresAndWhatIsNoSource() throws IOException {
    project.write(".gitignore", "\uFEFFout/\r\n*Gen.java\r\n!KeptGen.java\r\n");
    project.write("lib/.gitignore", "/Local.java\n");
    project.write(".git/info/exclude", "Mine.java\n");
    project.write("pom.xml", "");
    project.writeBuggy(
        "out/A.java",
        "src/BGen.java",
        "src/KeptGen.java",
        "lib/Local.java",
        "lib/deep/Local.java",
        "Mine.java",
        ".idea/C.java",
        "target/D.java",
        "src/main/resources/E.java",
        "src/build/F.java");

    assertThat(project.check().findings())
        .containsExactly("src/KeptGen.java:7", "lib/deep/Local.java:7", "src/build/F.java:7");
    assertThat(project.check("lib").findings()).containsExactly("lib/deep/Local.java:7");
    assertThat(project.check("out", "src/BGen.java").findings())
        .containsExactly("out/A.java:7", "src/BGen.java:7");
  }

  @Test
  void eachModuleGetsItsOwnClassOfAName() throws IOException {
    writeStore("plain", "java.util.ArrayList");
    writeStore("safe", "java.util.concurrent.CopyOnWriteArrayList");
    for (String module : List.of("plain", "safe")) {
      project.write(module + "/src/main/java/shop/Same.java", USER.formatted("Same"));
      project.write(
          module + "/src/test/java/shop/" + module + "Test.java", USER.formatted(module + "Test"));
    }

    assertThat(project.check().exitedWith(1).findings())
        .containsExactly(
            "plain/src/main/java/shop/Same.java:4", "plain/src/test/java/shop/plainTest.java:4");
    assertThat(project.check("safe/src/test/java/shop/safeTest.java").exitedWith(0).err())
        .isEmpty();
  }

  @Test
  void singleFileIsReportedAloneAndSeesOtherModules() throws IOException {
    project.write(
        "core/src/main/java/shop/Stores.java",
        "package shop; class Stores {} class Store { java.util.List<String> names; }");
    project.write("app/src/main/java/shop/App.java", USER.formatted("App"));
    project.writeBuggy("app/Other.java");
    project.write("app/Broken.java", "class Broken {");

    Sandbox.Run run =
        new Sandbox(project.root().resolve("app"))
            .check("src/main/java/shop/App.java", "../.git/../app/src/main/java/shop/App.java");

    assertThat(run.exitedWith(1).findings()).containsExactly("src/main/java/shop/App.java:4");
    assertThat(run.out()).contains("Checked 1 file:");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void filesOfOneDirectoryMayDeclareTheSameClass() throws IOException {
    project.write("A.java", Sandbox.BUGGY);
    project.write(
        "B.java",
        "/* class Other */ @SuppressWarnings({\"class X\", \"\\\"}\"})"
            + Sandbox.BUGGY
                .replace("import java.util.List;", "")
                .replace("List<", "java.util.List<"));

    assertThat(project.check().exitedWith(1).findings()).containsExactly("A.java:7", "B.java:7");
  }

  @Test
  void classWithoutAPackageDoesNotHideTheJdksFromOtherDirectories() throws IOException {
    project.write("one/List.java", "class List<T> {}");
    project.write("two/Names.java", Sandbox.BUGGY.replace("util.List", "util.*"));

    assertThat(project.check().findings()).containsExactly("two/Names.java:7");
  }

  @Test
  void excludedFilesAreSeenButNotReported() throws IOException {
    writeStore("vendor", "java.util.ArrayList");
    project.writeBuggy("vendor/A.java");
    project.write("app/shop/App.java", USER.formatted("App"));

    for (String pattern :
        List.of("vendor", "./vendor/", "vendor/**", "**/A.java", project.root() + "/vendor")) {
      assertWithMessage("%s", pattern)
          .that(project.check("--exclude", pattern).findings())
          .containsExactly("app/shop/App.java:4");
    }
    assertThat(project.check("--exclude=vendor", "vendor/A.java").exitedWith(0).out())
        .startsWith("Checked 0 files");
    assertThat(project.check("--exclude=*.java").exitedWith(2).err())
        .contains("all Java files are excluded");
  }

  @Test
  void fileThatCannotBeCheckedIsNamedAndTheRestIsChecked() throws IOException {
    project.writeBuggy("Names.java");
    project.write("Broken.java", "class Broken {\n  void m( {\n}");
    project.write("Huge.java", "class Huge {}" + " ".repeat(8 << 20));
    project.write("Twice.java", "class Twice {} class Twice {}");
    project.write(
        "Deep.java",
        "class Deep { int i = " + "(".repeat(1 << 20) + "1" + ")".repeat(1 << 20) + "; }");
    Files.createSymbolicLink(project.root().resolve("Dangling.java"), Path.of("nowhere"));

    Sandbox.Run run = project.check().exitedWith(2);

    assertThat(run.findings()).containsExactly("Names.java:7");
    assertThat(run.err()).containsMatch("skipped Broken.java: javac \\d+ cannot parse it: line 2");
    assertThat(run.err()).contains("skipped Huge.java: it is larger than 8 MiB");
    assertThat(run.err())
        .contains("skipped Twice.java: javac refuses a class in it: line 1: duplicate class");
    assertThat(run.err())
        .contains("skipped Deep.java: javac crashed on it: java.lang.StackOverflowError");
    assertThat(run.err()).contains("skipped Dangling.java: no such file");
    assertThat(run.out()).contains("Checked 1 file, skipped 5: 1 finding");
  }

  @Test
  void descriptorsLinksAndMisplacedFilesAreOrdinary() throws IOException {
    project.write("a/module-info.java", "module a { requires missing; }");
    project.write("b/module-info.java", "module b {}");
    project.write("a/p/package-info.java", "@Deprecated package p;");
    project.write("a/Wrong.java", "package some.where; " + Sandbox.BUGGY);
    project.write("a/Empty.java", "");
    project.write("a/Stray.java", "import java.util.Set;; import java.util.Map; class Stray {}");
    Files.createSymbolicLink(project.root().resolve("a/loop"), project.root());
    Files.createSymbolicLink(project.root().resolve("Link.java"), Path.of("a/Wrong.java"));

    Sandbox.Run run = project.check().exitedWith(1);

    assertThat(run.findings()).containsExactly("a/Wrong.java:7");
    assertThat(run.out()).contains("Checked 6 files: 1 finding");
  }

  @Test
  void nothingToCheckIsAnError() throws IOException {
    project.write("notes.txt", "");

    assertThat(project.check().exitedWith(2).err()).startsWith("error: found no Java files");
    assertThat(project.check("notes.txt").exitedWith(2).err())
        .startsWith("error: found no Java files");
    assertThat(project.check("absent").exitedWith(2).err())
        .contains("absent: no such file or directory");
  }

  private void writeStore(String module, String list) throws IOException {
    project.write(
        module + "/src/main/java/shop/Store.java",
        "package shop; class Store { " + list + "<String> names; }");
  }
}
