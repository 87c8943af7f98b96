package dev.iterlint.output.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The page of each check, for readers who have no clone of iterlint. */
public final class CheckPages {
  private CheckPages() {}

  /**
   * The page as Markdown. Its links to other pages would lead nowhere, so only their text stays.
   */
  public static Optional<String> of(String check) throws IOException {
    try (InputStream page =
        check.matches("\\w+") ? CheckPages.class.getResourceAsStream(check + ".md") : null) {
      return page == null
          ? Optional.empty()
          : Optional.of(
              new String(page.readAllBytes(), UTF_8)
                  .replaceAll("\\[([^]\\n]+)]\\([\\w./-]+\\.md(#[\\w-]+)?\\)", "$1"));
    }
  }
}
