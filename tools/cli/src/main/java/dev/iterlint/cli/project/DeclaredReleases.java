package dev.iterlint.cli.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which Java release a fix may rely on when the user has named none. A fix for too old a release
 * only reads less well, so this takes the oldest that the build files around a source mention.
 */
final class DeclaredReleases {
  private static final int OLDEST = 8;
  private static final String NAME =
      "(?:<|compiler\\.)(?:release|source|target)|(?:java|jdk)\\.?version(?=\\s*[>=])|sourceCompatibility|options\\.release(?:\\.set)?|JavaLanguageVersion\\.of";
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)(?:" + NAME + ")[\\s>=('\"]+(?:JavaVersion\\.VERSION_)?(?:1[._])?(\\d{1,2})\\b");

  private final Map<Path, Integer> byDirectory = new HashMap<>();

  int of(Source source) {
    return byDirectory.computeIfAbsent(
        Locations.directoryOf(source.file()), DeclaredReleases::around);
  }

  /** Without any build file, the code is for the JDK at hand, as javac would take it. */
  private static int around(Path directory) {
    List<Path> buildFiles = new ArrayList<>();
    for (Path each = directory; each != null; each = each.getParent()) {
      buildFiles.addAll(Locations.buildFilesIn(each));
    }
    return buildFiles.stream()
        .flatMapToInt(DeclaredReleases::mentionedIn)
        .min()
        .orElse(buildFiles.isEmpty() ? Integer.MAX_VALUE : OLDEST);
  }

  private static IntStream mentionedIn(Path buildFile) {
    try {
      return SETTING
          .matcher(Files.readString(buildFile, ISO_8859_1))
          .results()
          .mapToInt(setting -> Integer.parseInt(setting.group(1)));
    } catch (IOException unreadable) {
      return IntStream.of(OLDEST);
    }
  }
}
