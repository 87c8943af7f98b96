package dev.iterlint.rules.deref.boxed;

import com.google.common.collect.ImmutableSet;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Grade;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code Path.endsWith} compares whole names, and is given a file extension. */
final class PathSuffixFinder {
  /** Only known extensions count, since a text like ".git", ".env" or ".bin" is a whole name. */
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i)(\\.[a-z0-9]+)*\\.(7z|adoc|avi|avro|bat|bmp|bz2|c|cc|cfg|class|conf|cpp|crt|cs|css|csv|dat|db|dll|docx?"
              + "|ear|exe|flac|gif|go|groovy|gz|h|hpp|html?|ico|ini|jar|java|jmod|jpe?g|js|jsonl?|jsp|jsx|kts?|log|md|mkv|mov"
              + "|mp[34]|ogg|parquet|part|pdf|pem|php|png|pom|pptx?|properties|proto|py|rar|rb|rs|rtf|scala|sh|so|sql|svg|tar"
              + "|tgz|tiff?|toml|ts|tsv|tsx|txt|war|wav|webp|xlsx?|xml|xsd|xz|ya?ml|zip)");

  private static final ImmutableSet<String> EXTENSION_WORDS =
      ImmutableSet.of("ext", "exts", "extension", "extensions");

  private PathSuffixFinder() {}

  static @Nullable Finding at(Call call) {
    Operand path = Operand.of(call, Operand.RECEIVER);
    Operand suffix = Operand.of(call, 0);
    if (path == null
        || suffix == null
        || !call.unit().isA(suffix.type(), Classes.STRING)
        || !IterationCode.repeats(call.path())
        || !isExtension(call, suffix)) {
      return null;
    }
    CallRewrite rewrite =
        new CallRewrite(
            call,
            Grade.sureIf(
                suffix.path() != null && suffix.path().constantDefinition().constant() != null));
    String text = rewrite.primary(path) + ".toString()";
    String message =
        "Path.endsWith compares whole names, so %s never matches as an extension of %s; test the path's toString()"
            .formatted(suffix.quote(), path.quote());
    return Finding.at(call.path(), message)
        .withFix(rewrite.replace(path, text, "Test the text of the path"));
  }

  private static boolean isExtension(Call call, Operand suffix) {
    Traversal traversal = suffix.traversalIn(call);
    if (traversal != null) {
      List<Place> listed = Expressions.listedElements(traversal.source());
      return listed.isEmpty()
          ? Expressions.hasWord(Expressions.nameOf(traversal.source()), EXTENSION_WORDS)
          : listed.stream().allMatch(element -> isExtension(element, true));
    }
    return suffix.path() != null && isExtension(suffix.path(), true);
  }

  private static boolean isExtension(Place text, boolean followsCallers) {
    Place value = text.constantDefinition();
    if (value.constant() instanceof String constant) {
      return EXTENSION.matcher(constant).matches()
          && constant.lastIndexOf('.') <= ".tar".length()
          && !constant.startsWith(".env");
    }
    if (value.isBinary()) {
      return ".".equals(value.left().constant()) && isExtension(value.right(), false);
    }
    return (followsCallers
            && ValueSteps.from(value, Via.ARGUMENT).stream()
                .anyMatch(argument -> isExtension(argument, false)))
        || Expressions.hasWord(Expressions.nameOf(value), EXTENSION_WORDS);
  }
}
