package dev.iterlint.output.baseline;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.iterlint.engine.Fingerprint;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class BaselineFormatTest {
  private static final String HEADER = "# iterlint baseline, version 1\n";
  private static final String TEXT =
      HEADER + "my src/Café.java DoubleNext Café.m(int,List) 0123456789abcdef\n";
  private static final Entry ENTRY =
      new Entry(
          "my src/Café.java",
          new Fingerprint("DoubleNext", "Café.m(int,List)", "0123456789abcdef"));

  @Test
  void writesWhatItReads() throws IOException {
    assertThat(new String(BaselineFormat.rewrite(new byte[0], Set.of(ENTRY)), UTF_8))
        .isEqualTo(TEXT);

    Set<Entry> likeAComment = Set.of(new Entry("#1/A.java", ENTRY.fingerprint()));
    assertThat(BaselineFormat.parse(BaselineFormat.rewrite(new byte[0], likeAComment)))
        .isEqualTo(likeAComment);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatEditorsSave(Charset encoding) throws IOException {
    for (String text :
        List.of(
            TEXT,
            "\uFEFF" + TEXT,
            TEXT.replace("\n", "\r\n"),
            TEXT.replace("\n", "\r"),
            "\n" + TEXT.replace("\n", " \n\n\t"),
            TEXT.strip(),
            TEXT + "# a comment\n",
            "# Licence\n#\n\n" + TEXT,
            TEXT.strip() + "  # as in B.java DoubleNext B.m() fedcba9876543210",
            TEXT.replace(" DoubleNext ", "\tDoubleNext  "),
            TEXT.replace('/', '\\'),
            TEXT.replace("é", "e\u0301"))) {
      assertWithMessage("%s", text)
          .that(BaselineFormat.parse(text.getBytes(encoding)))
          .containsExactly(ENTRY);
    }
  }

  @Test
  void namesTheLineThatItCannotRead() {
    assertThat(failure("<project>\n"))
        .startsWith("line 1: expected '# iterlint baseline, version 1'");
    assertThat(failure(HEADER.replace('1', '2')))
        .isEqualTo("line 1: version 2 needs a newer iterlint");
    assertThat(failure("# Notes\n")).endsWith("found only comments");
    assertThat(failure(HEADER + "<<<<<<< HEAD\n")).startsWith("line 2: a merge conflict");
    assertThat(failure(HEADER + "A.java DoubleNext A.m() 0123"))
        .startsWith("line 2: expected 'PATH");
    assertThat(failure(TEXT)).isEqualTo("line 2: not UTF-8 or UTF-16; save the file as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void updateKeepsEachCommentWithWhatItIsAbout(String lineEnd) throws IOException {
    String old =
        """
        # Licence

        # iterlint baseline, version 1
        # about B
        B.java ENTRY
        # about D
        D.java ENTRY
        E.java ENTRY  # runs once
        F.java ENTRY # mended
        # the end
        """;
    String updated =
        """
        # Licence

        # iterlint baseline, version 1
        A.java ENTRY
        # about B
        B.java ENTRY
        C.java ENTRY
        # about D

        E.java ENTRY  # runs once
        # the end
        """;
    Fingerprint finding = new Fingerprint("DoubleNext", "m()", "0123456789abcdef");
    UnaryOperator<String> file =
        text -> text.replace("ENTRY", "DoubleNext m() " + finding.hash()).replace("\n", lineEnd);
    Set<Entry> entries =
        Stream.of("A", "B", "C", "E")
            .map(name -> new Entry(name + ".java", finding))
            .collect(toImmutableSet());

    assertThat(new String(BaselineFormat.rewrite(file.apply(old).getBytes(UTF_8), entries), UTF_8))
        .isEqualTo(file.apply(updated));
  }

  @Test
  void updateKeepsACommentThatWasSavedInLatin1() throws IOException {
    String old = "# © Société\n" + HEADER;

    assertThat(new String(BaselineFormat.rewrite(old.getBytes(ISO_8859_1), Set.of(ENTRY)), UTF_8))
        .isEqualTo("# © Société\n" + TEXT);
  }

  private static String failure(String latin1) {
    return assertThrows(IOException.class, () -> BaselineFormat.parse(latin1.getBytes(ISO_8859_1)))
        .getMessage();
  }
}
