package dev.iterlint.errorprone;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.util.Context;
import java.util.Collection;
import java.util.List;

/**
 * Starts with javac, before any check does. Error Prone runs no check on code that does not
 * compile, and an old report would then stay in place. Without an iterlint option this does
 * nothing.
 */
@AutoService(Plugin.class)
public final class Startup implements Plugin {
  @Override
  public String getName() {
    return "Iterlint";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... unused) {
    Context context;
    try {
      context = ((BasicJavacTask) task).getContext();
    } catch (IllegalAccessError javacIsClosed) {
      // The jar is on the processor path of a compilation that does not run Error Prone.
      return;
    }
    for (List<String> plugin : Arguments.instance(context).getPluginOpts()) {
      List<String> arguments = plugin.subList(1, plugin.size());
      if (plugin.get(0).equals("ErrorProne") && mayHaveOptions(arguments)) {
        Compilation.startEarly(context, arguments);
      }
    }
  }

  /** Whether any of these {@code -XepOpt} keys is meant for iterlint, even if it is misspelt. */
  static boolean hasOptions(Collection<String> keys) {
    for (String key : keys) {
      if (isOurs(key)) {
        return true;
      }
    }
    return false;
  }

  static boolean isOurs(String key) {
    return key.regionMatches(true, 0, Settings.PREFIX, 0, Settings.PREFIX.length());
  }

  private static boolean mayHaveOptions(List<String> arguments) {
    String option = "-XepOpt:";
    for (String argument : arguments) {
      if (argument.startsWith("@")
          || (argument.startsWith(option) && isOurs(argument.substring(option.length())))) {
        return true;
      }
    }
    return false;
  }
}
