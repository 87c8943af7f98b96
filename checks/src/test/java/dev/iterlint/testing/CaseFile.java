package dev.iterlint.testing;

import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A sample source file with its expectations in comments; docs/architecture.md has the format. */
public record CaseFile(Path path, String text) {
  public static final Path FOLDER = Path.of("src/test/resources/cases");

  private static final Pattern RELEASE = Pattern.compile("(?m)^// release: (\\d+)$");
  private static final Pattern MARKER = Pattern.compile("^(\\s*)// finding\\b:? ?(.*)$");
  private static final Pattern RUN =
      Pattern.compile("// (returns|repaired): ?(.*)\\n\\s*static [^(=]*?(\\w+)\\(\\)");

  /** A method to run: what it must give after the fixes, and whether it gave that before. */
  public record Run(String method, String result, boolean rightBefore) {}

  public static CaseFile read(Path path) throws IOException {
    return new CaseFile(path, Files.readString(path));
  }

  /**
   * Every case: a file in a family's folder, or a folder there whose files are compiled together.
   */
  public static List<Path> cases() throws IOException {
    List<Path> cases = new ArrayList<>();
    for (Path family : MoreFiles.listFiles(FOLDER)) {
      cases.addAll(MoreFiles.listFiles(family));
    }
    return cases.stream()
        .filter(path -> Files.isDirectory(path) || isSource(path))
        .sorted()
        .toList();
  }

  public static List<CaseFile> filesOf(Path fileOrFolder) throws IOException {
    List<CaseFile> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(fileOrFolder)) {
      for (Path path : paths.filter(CaseFile::isSource).sorted().toList()) {
        files.add(read(path));
      }
    }
    return files;
  }

  private static boolean isSource(Path path) {
    return path.toString().endsWith(".java");
  }

  /** The number in a header such as {@code // release: 8}, in any of the files, or else 17. */
  public static int releaseOf(List<CaseFile> files) {
    return files.stream()
        .flatMap(file -> RELEASE.matcher(file.text).results())
        .mapToInt(header -> Integer.parseInt(header.group(1)))
        .findFirst()
        .orElse(17);
  }

  public Path copyIn(Path folder) {
    return folder.resolve(path.getFileName());
  }

  public String className() {
    return path.getFileName().toString().replace(".java", "");
  }

  public Path fixedPath() {
    return path.resolveSibling(className() + ".fixed");
  }

  /** The expected findings as {@code line: [Check] message}. */
  public List<String> expectedFindings() {
    List<String> lines = text.lines().toList();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher marker = MARKER.matcher(lines.get(i));
      if (marker.matches()) {
        expected.add(codeLineAfter(lines, i) + ": " + marker.group(2));
      }
    }
    return expected;
  }

  public List<Run> runs() {
    return RUN.matcher(text)
        .results()
        .map(run -> new Run(run.group(3), run.group(2), run.group(1).equals("returns")))
        .toList();
  }

  /** The text with each marker's message set to what was reported on its line. */
  public String withMessages(List<Javac.Report> reports) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    List<Javac.Report> left = new ArrayList<>(reports);
    for (int i = 0; i < lines.size(); i++) {
      Matcher marker = MARKER.matcher(lines.get(i));
      int line = marker.matches() ? codeLineAfter(lines, i) : -1;
      int index = Iterables.indexOf(left, report -> report.line() == line);
      if (index >= 0) {
        Javac.Report report = left.remove(index);
        lines.set(i, marker.group(1) + "// finding: [" + report.check() + "] " + report.text());
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Source without its markers, which say nothing about fixed code. */
  public static String withoutMarkers(String source) {
    return source.replaceAll("(?m)^[ \\t]*// finding\\b.*\\n", "");
  }

  private static int codeLineAfter(List<String> lines, int marker) {
    int next = marker;
    while (MARKER.matcher(lines.get(next)).matches()) {
      next++;
    }
    return next + 1;
  }
}
