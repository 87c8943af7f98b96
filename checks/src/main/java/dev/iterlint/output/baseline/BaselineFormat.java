package dev.iterlint.output.baseline;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.iterlint.engine.Fingerprint;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a baseline file, as docs/ci.md describes it. */
final class BaselineFormat {
  private static final String HEADER = "# iterlint baseline, version 1";
  private static final Pattern ANY_HEADER =
      Pattern.compile("#\\h*iterlint\\h+baseline,\\h+version\\h+(\\d+)");

  /** Read from the right, since only the path can hold spaces. */
  private static final Pattern ENTRY =
      Pattern.compile("(.*?\\H)\\h+(\\w+)\\h+(\\H+)\\h+(\\p{XDigit}{16})");

  private static final Pattern CONFLICT = Pattern.compile("([<=>|])\\1{6}.*");
  private static final CharMatcher BLANK = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));
  private static final char UNDECODABLE = '\uFFFD';
  private static final int LONGEST_QUOTE = 80;

  private BaselineFormat() {}

  static Set<Entry> parse(byte[] content) throws IOException {
    Set<Entry> entries = new HashSet<>();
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
        hasHeader = true;
      } else if (CONFLICT.matcher(line).matches()) {
        throw malformed(
            number, "a merge conflict; keep the lines of both sides and delete the markers");
      } else if (!line.isEmpty() && !hasHeader) {
        throw malformed(number, "expected '" + HEADER + "', found " + quote(line));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        entries.add(entry(line, number));
      }
    }
    return entries;
  }

  static byte[] format(Set<Entry> entries) {
    return entries.stream()
        .map(BaselineFormat::line)
        .sorted()
        .collect(joining("", HEADER + "\n", ""))
        .getBytes(UTF_8);
  }

  private static String line(Entry entry) {
    Fingerprint finding = entry.fingerprint();
    String path = entry.path().startsWith("#") ? "./" + entry.path() : entry.path();
    return String.join(" ", path, finding.check(), finding.member(), finding.hash()) + "\n";
  }

  private static Entry entry(String line, int number) throws IOException {
    if (line.indexOf(UNDECODABLE) >= 0) {
      throw malformed(number, "not UTF-8 or UTF-16; save the file as UTF-8");
    }
    Matcher fields = ENTRY.matcher(line);
    if (!fields.matches()) {
      throw malformed(number, "expected 'PATH CHECK MEMBER FINGERPRINT', found " + quote(line));
    }
    String path = fields.group(1);
    return new Entry(
        path.startsWith("./") ? path.substring(2) : path,
        new Fingerprint(fields.group(2), fields.group(3), Ascii.toLowerCase(fields.group(4))));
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
