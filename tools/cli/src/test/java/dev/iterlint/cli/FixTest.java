package dev.iterlint.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --fix} and {@code --diff} do to files. */
final class FixTest extends InACheckout {
  private static final String NAMES = "Names.java";

  @Test
  void appliesSureFixesAndSuggestionsOnRequest() throws IOException {
    String doubtful =
        Sandbox.BUGGY.replace("Names", "Other").replace("remove(name)", "remove(name.trim())");
    project.writeBuggy(NAMES);
    project.write("Other.java", doubtful);

    Sandbox.Run run = project.check("--fix").exitedWith(1);
    assertThat(run.findings()).containsExactly("Other.java:7");
    assertThat(run.out()).endsWith("Checked 2 files: 1 finding left, 1 fix applied.\n");
    assertThat(project.read(NAMES)).isEqualTo(Sandbox.FIXED);
    assertThat(project.read("Other.java")).isEqualTo(doubtful);

    project.check("--fix", "--fixes", "all").exitedWith(0);
    assertThat(project.read("Other.java")).contains("new ArrayList<>(names)");
    assertThat(project.root().toFile().list())
        .asList()
        .containsExactly(".git", NAMES, "Other.java");
  }

  @Test
  void diffOnlyPrints() throws IOException {
    project.write(NAMES, Sandbox.BUGGY.strip());

    Sandbox.Run run = project.check("--diff").exitedWith(1);

    assertThat(run.out())
        .isEqualTo(
            """
        --- a/Names.java
        +++ b/Names.java
        @@ -2,10 +2,6 @@
        \s
         class Names {
           void dropEmpty(List<String> names) {
        -    for (String name : names) {
        -      if (name.isEmpty()) {
        -        names.remove(name);
        -      }
        -    }
        +    names.removeIf(name -> name.isEmpty());
           }
         }
        \\ No newline at end of file
        """);
    assertThat(run.err()).isEqualTo("Checked 1 file: 1 finding, 1 fix to apply.\n");
    assertThat(project.read(NAMES)).isEqualTo(Sandbox.BUGGY.strip());
  }

  @Test
  void diffHoldsOnlyWhatGitCanApply() throws IOException {
    project.write("Wide.java", ("\uFEFF" + Sandbox.BUGGY).getBytes(UTF_16LE));
    Files.createSymbolicLink(
        project.root().resolve("Link.java"), project.write("real/Names.java", Sandbox.BUGGY));

    Sandbox.Run run = project.check("--diff", "Wide.java", "Link.java").exitedWith(1);

    assertThat(run.out().lines().filter(line -> line.startsWith("+++")))
        .containsExactly("+++ b/real/Names.java");
    assertThat(run.err()).contains("Wide.java was not fixed: a diff cannot hold UTF-16");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, \uFEFF// Grüße 😀",
    "UTF-16LE, UTF-8, \uFEFF// Grüße",
    "UTF-16BE, UTF-8, \uFEFF// Grüße",
    "ISO-8859-1, UTF-8, // Grüße ©",
    "windows-1252, UTF-8, // 5 € “net”",
    "windows-1252, windows-1252, // 5 €",
    "Shift_JIS, Shift_JIS, // 日本語の表示"
  })
  void keepsEncodingLineEndsAndMode(Charset actual, String declared, String comment)
      throws IOException {
    Path file =
        project.write(
            NAMES, (comment + "\n" + Sandbox.BUGGY).replace("\n", "\r\n").getBytes(actual));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));

    project.check("--fix", "--encoding", declared).exitedWith(0);

    assertThat(Files.readAllBytes(file))
        .isEqualTo((comment + "\n" + Sandbox.FIXED).replace("\n", "\r\n").getBytes(actual));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
  }

  @Test
  void keepsALetterThatAFileHasInTwoEncodings() throws IOException {
    byte[] start = Bytes.concat("// café\n".getBytes(ISO_8859_1), "/* café 🃩 */ ".getBytes(UTF_8));
    Path file = project.write(NAMES, Bytes.concat(start, Sandbox.BUGGY.getBytes(UTF_8)));

    project.check("--fix").exitedWith(0);

    assertThat(Files.readAllBytes(file))
        .isEqualTo(Bytes.concat(start, Sandbox.FIXED.getBytes(UTF_8)));
  }

  @Test
  void writesThroughALinkOnlyInsideTheTree() throws IOException {
    Path foreign = new Sandbox(outside).write("elsewhere/Names.java", Sandbox.BUGGY);
    Files.createSymbolicLink(project.root().resolve(NAMES), foreign);
    Files.createSymbolicLink(project.root().resolve("linked"), foreign.getParent());
    Path own = project.write(".store/Names.java", Sandbox.BUGGY);
    Path link = Files.createSymbolicLink(project.root().resolve("Own.java"), own);

    for (String path : List.of(".", NAMES, "linked", "linked/Names.java")) {
      assertThat(project.check("--fix", path).exitedWith(1).err())
          .contains("Names.java was not fixed: it is outside");
    }

    assertThat(Files.readString(foreign)).isEqualTo(Sandbox.BUGGY);
    assertThat(Files.readString(own)).isEqualTo(Sandbox.FIXED);
    assertThat(Files.isSymbolicLink(link)).isTrue();
  }

  @Test
  void leavesOutTheOneFixThatWouldNotCompile() throws IOException {
    // This class has an Objects of its own, and a field that hides the package of the JDK's.
    String source =
        """
        import java.util.List;

        class Names {
          static class Objects {}

          int java;

          boolean has(List<Long> ids, Long wanted) {
            return ids.stream().anyMatch(id -> id == wanted);
          }

        """
            + Sandbox.BUGGY.substring(Sandbox.BUGGY.indexOf("  void"));
    project.write(NAMES, source);

    Sandbox.Run run = project.check("--fix", "--fixes=all").exitedWith(1);

    assertThat(run.err())
        .contains(
            "left out the fix for BoxedElementMismatch in Names.has(List,Long), which would not compile");
    assertThat(run.out()).endsWith("1 finding left, 1 fix applied.\n");
    assertThat(project.read(NAMES)).contains("id -> id == wanted");
    assertThat(project.read(NAMES)).contains("names.removeIf(");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pom.xml      | <maven.compiler.source>1.8</maven.compiler.source> | false",
        "pom.xml      | <release>17</release>                              | true",
        "pom.xml      | <project/>                                         | false",
        "build.gradle | sourceCompatibility = JavaVersion.VERSION_11       | true",
        "iterlint.toml | release = 8                                       | false",
        "README       | no build                                           | true"
      })
  void usesOnlyApiThatTheProjectsReleaseHas(String file, String content, boolean hasJava11)
      throws IOException {
    project.write(file, content);
    project.write(
        NAMES,
        """
        import java.util.*;
        import java.util.stream.*;

        class Names {
          String first(List<Integer> ids) {
            List<String> all = ids.stream().filter(id -> id != null).map(id -> "#" + id).collect(Collectors.toList());
            if (all.isEmpty()) {
              return "none";
            }
            return all.get(0);
          }
        }
        """);

    project.check("--fix", "--fixes=all").exitedWith(0);

    assertThat(project.read(NAMES)).contains(hasJava11 ? ".isEmpty()" : ".isPresent()");
  }
}
