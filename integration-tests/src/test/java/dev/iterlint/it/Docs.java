package dev.iterlint.it;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The snippets in the docs, each marked by a comment {@code tested: NAME} on the line above. */
final class Docs {
  private Docs() {}

  static String snippet(String page, String name) throws IOException {
    Matcher snippet =
        Pattern.compile("<!-- tested: " + name + " -->\n```\\w*\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Tools.CHECKOUT.resolve("docs").resolve(page)));
    assertWithMessage("snippet %s in %s", name, page).that(snippet.find()).isTrue();
    return snippet.group(1);
  }
}
