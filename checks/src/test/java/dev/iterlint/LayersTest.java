package dev.iterlint;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports point down only, and the families do not import each other. */
final class LayersTest {
  private static final Path SOURCE = Path.of("src/main/java/dev/iterlint");

  private static final Pattern USE = Pattern.compile("dev\\.iterlint\\.((?:rules\\.)?[a-z]+)[.;]");

  private static final ImmutableList<String> BOTTOM_UP =
      ImmutableList.of(
          "syntax",
          "model",
          "program",
          "flow",
          "identity",
          "traversal",
          "proof",
          "effects",
          "fix",
          "engine",
          "rules",
          "output",
          "errorprone");

  @Test
  void packagesUseOnlyThoseBelowThem() throws IOException {
    for (Path file : sources()) {
      Path relative = SOURCE.relativize(file);
      String layer = relative.getName(0).toString();
      String own = layer.equals("rules") ? "rules." + relative.getName(1) : layer;
      for (MatchResult use : USE.matcher(Files.readString(file)).results().toList()) {
        String used = use.group(1);
        assertWithMessage("%s may use %s", file, used)
            .that(
                used.equals(own)
                    || BOTTOM_UP.indexOf(used.replaceAll("\\..*", "")) < BOTTOM_UP.indexOf(layer))
            .isTrue();
      }
    }
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCE)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
