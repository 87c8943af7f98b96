package dev.iterlint.cli.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;
import java.util.regex.Pattern;

/** A change as {@code git apply} takes it: in the file's own bytes, line ends included. */
public final class Diff {
  private static final int CONTEXT_LINES = 3;

  private Diff() {}

  public static byte[] of(String path, byte[] before, byte[] after) {
    String name = new String(path.getBytes(UTF_8), ISO_8859_1);
    List<String> old = lines(before);
    StringBuilder diff = new StringBuilder();
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name, "b/" + name, old, DiffUtils.diff(old, lines(after)), CONTEXT_LINES);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean isHeader = i < 2 || line.startsWith("@@");
      // A tab tells patch where a name with spaces ends.
      diff.append(line)
          .append(i < 2 && name.contains(" ") ? "\t" : "")
          .append(isHeader ? "\n" : line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
    return diff.toString().getBytes(ISO_8859_1);
  }

  private static List<String> lines(byte[] content) {
    return Pattern.compile("(?<=\n)").splitAsStream(new String(content, ISO_8859_1)).toList();
  }
}
