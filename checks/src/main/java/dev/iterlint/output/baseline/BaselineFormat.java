package dev.iterlint.output.baseline;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.iterlint.engine.Fingerprint;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a baseline file, as docs/ci.md describes it. */
final class BaselineFormat {

  static final String HEADER = "# iterlint baseline, version 1";
  private static final Pattern ANY_HEADER =
      Pattern.compile("#\\h*iterlint\\h+baseline,\\h+version\\h+(\\d+)");

  /** Only the path can hold spaces, so the fingerprint shows where it ends. */
  private static final Pattern ENTRY =
      Pattern.compile("(.*?\\H)\\h+(\\w+)\\h+(\\H+)\\h+(\\p{XDigit}{16})(\\h*#.*)?");

  private static final Pattern CONFLICT = Pattern.compile("([<=>|])\\1{6}.*");
  private static final CharMatcher BLANK = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));
  private static final char UNDECODABLE = '\uFFFD';
  private static final int LONGEST_QUOTE = 80;

  private BaselineFormat() {}

  /** A line of the file, which is the header, a comment or blank unless it has an entry. */
  record Line(@Nullable Entry entry, String text) {
    static final Line BLANK = new Line(null, "");

    static Line of(Entry entry) {
      return new Line(entry, entry.toString());
    }

    boolean isComment() {
      return text.startsWith("#") && !text.equals(HEADER);
    }

    boolean hasComment() {
      return entry == null ? isComment() : !equals(of(entry));
    }
  }

  static Set<Entry> parse(byte[] content) throws IOException {
    return lines(content).stream()
        .map(Line::entry)
        .filter(Objects::nonNull)
        .collect(toImmutableSet());
  }

  /** The content with just these entries, and with the comments that it had. */
  static byte[] rewrite(byte[] old, Set<Entry> entries) throws IOException {
    String lineEnd = new String(old, encoding(old)).contains("\r\n") ? "\r\n" : "\n";
    return Arrangement.of(lines(old), entries).stream()
        .map(line -> line.text() + lineEnd)
        .collect(joining())
        .getBytes(UTF_8);
  }

  private static List<Line> lines(byte[] content) throws IOException {
    List<Line> lines = new ArrayList<>();
    boolean hasHeader = false;
    int number = 0;
    for (String raw : new String(content, encoding(content)).lines().toList()) {
      number++;
      String line = BLANK.trimFrom(raw);
      Matcher header = ANY_HEADER.matcher(line);
      if (header.matches()) {
        if (!header.group(1).equals("1")) {
          throw malformed(number, "version " + header.group(1) + " needs a newer iterlint");
        }
        if (!hasHeader) {
          lines.add(new Line(null, HEADER));
        }
        hasHeader = true;
      } else if (CONFLICT.matcher(line).matches()) {
        throw malformed(
            number, "a merge conflict; keep the lines of both sides and delete the markers");
      } else if (line.isEmpty() || line.startsWith("#")) {
        lines.add(
            new Line(null, line.indexOf(UNDECODABLE) < 0 ? line : inLatin1(content, number, line)));
      } else if (hasHeader) {
        lines.add(entry(line, number));
      } else {
        throw malformed(number, "expected '" + HEADER + "', found " + quote(line));
      }
    }
    if (!hasHeader && lines.stream().anyMatch(Line::isComment)) {
      throw malformed(number, "expected '" + HEADER + "', found only comments");
    }
    return lines;
  }

  /** A comment may have been typed in an editor that does not save UTF-8. */
  private static String inLatin1(byte[] content, int number, String comment) {
    if (!encoding(content).equals(UTF_8)) {
      return comment;
    }
    String line = new String(content, ISO_8859_1).lines().toList().get(number - 1);
    return line.substring(line.indexOf('#')).strip();
  }

  private static Line entry(String line, int number) throws IOException {
    if (line.indexOf(UNDECODABLE) >= 0) {
      throw malformed(number, "not UTF-8 or UTF-16; save the file as UTF-8");
    }
    Matcher fields = ENTRY.matcher(line);
    if (!fields.matches()) {
      throw malformed(number, "expected 'PATH CHECK MEMBER FINGERPRINT', found " + quote(line));
    }
    String path = fields.group(1);
    Entry entry =
        new Entry(
            path.startsWith("./") ? path.substring(2) : path,
            new Fingerprint(fields.group(2), fields.group(3), Ascii.toLowerCase(fields.group(4))));
    return new Line(entry, entry + Objects.toString(fields.group(5), ""));
  }

  /** A baseline starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
  private static Charset encoding(byte[] content) {
    if (content.length < 2) {
      return UTF_8;
    }
    if (content[0] == 0 || (content[0] == (byte) 0xFE && content[1] == (byte) 0xFF)) {
      return UTF_16BE;
    }
    if (content[1] == 0 || (content[0] == (byte) 0xFF && content[1] == (byte) 0xFE)) {
      return UTF_16LE;
    }
    return UTF_8;
  }

  private static String quote(String line) {
    String printable = CharMatcher.javaIsoControl().replaceFrom(line, ' ');
    return "'" + Ascii.truncate(printable, LONGEST_QUOTE, "...") + "'";
  }

  private static IOException malformed(int line, String reason) {
    return new IOException("line " + line + ": " + reason);
  }
}
