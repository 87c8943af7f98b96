package dev.iterlint.errorprone;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.VisitorState;
import com.sun.tools.javac.util.Options;
import dev.iterlint.fix.Fix;
import dev.iterlint.syntax.SourceUnit;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What must be known about Error Prone's patch mode before handing it a fix. */
final class PatchMode {
  private final boolean readsAsUtf8;
  private final boolean isAscii;

  private PatchMode(SourceUnit unit) {
    boolean same;
    try (InputStream bytes = unit.tree().getSourceFile().openInputStream()) {
      same = Arrays.equals(bytes.readAllBytes(), unit.text().getBytes(UTF_8));
    } catch (IOException | UnsupportedOperationException notOnDisk) {
      same = true;
    }
    readsAsUtf8 = same;
    isAscii = CharMatcher.ascii().matchesAllOf(unit.text());
  }

  /** Patch mode reads and writes UTF-8 whatever {@code -encoding} says. */
  static boolean wouldCorrupt(SourceUnit unit, List<Fix> fixes) {
    if (fixes.isEmpty()) {
      return false;
    }
    PatchMode file = unit.analysis(PatchMode.class, PatchMode::new);
    // ASCII reads the same in most encodings, so it proves nothing about the text that a fix adds.
    return !file.readsAsUtf8 || (file.isAscii && addsOtherThanAscii(fixes));
  }

  private static boolean addsOtherThanAscii(List<Fix> fixes) {
    for (Fix fix : fixes) {
      StringBuilder added = new StringBuilder(String.join("", fix.imports()));
      fix.edits().forEach(edit -> added.append(edit.text()));
      if (!CharMatcher.ascii().matchesAllOf(added)) {
        return true;
      }
    }
    return false;
  }

  /** If it cannot be told, assuming yes is the safe answer. */
  static boolean mayBeOn(VisitorState state) {
    return isOn(state).orElse(true);
  }

  /** Files are patched only if the compilation succeeds, which a warning prevents under -Werror. */
  static boolean wouldStopAtWarning(VisitorState state) {
    return Options.instance(state.context).isSet("-Werror") && isOn(state).orElse(false);
  }

  /** Error Prone does not publish this. */
  private static Optional<Boolean> isOn(VisitorState state) {
    try {
      Method options = ErrorProneOptions.class.getMethod("patchingOptions");
      Method doRefactor = options.getReturnType().getDeclaredMethod("doRefactor");
      doRefactor.setAccessible(true);
      return Optional.of((Boolean) doRefactor.invoke(options.invoke(state.errorProneOptions())));
    } catch (ReflectiveOperationException unknown) {
      return Optional.empty();
    }
  }
}
