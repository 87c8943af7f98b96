package dev.iterlint.testing;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Runs compiled sample code. */
public final class Programs {
  private Programs() {}

  /** What each named static method gives, as text, or {@code threw} and the exception's class. */
  public static Map<String, String> results(
      Path classes, String className, Collection<String> methods)
      throws IOException, ReflectiveOperationException {
    Map<String, String> results = new LinkedHashMap<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Programs.class.getClassLoader())) {
      for (String name : methods) {
        results.put(name, result(loader.loadClass(className).getDeclaredMethod(name)));
      }
    }
    return results;
  }

  public static String result(Method method, Object... arguments) throws IllegalAccessException {
    method.setAccessible(true);
    try {
      return String.valueOf(method.invoke(null, arguments));
    } catch (InvocationTargetException e) {
      return "threw " + e.getCause().getClass().getSimpleName();
    } catch (ConcurrentModificationException staleView) {
      return "threw " + staleView.getClass().getSimpleName();
    }
  }
}
