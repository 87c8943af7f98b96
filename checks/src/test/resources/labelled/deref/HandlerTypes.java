// kind: clean
// want: 1
// about: Class elements are compared by ==
import java.util.List;

public class HandlerTypes {
  static long textual(List<Class<?>> parameters) {
    return parameters.stream().filter(type -> type == String.class || type == char.class).count();
  }

  public static String run() throws Exception {
    return String.valueOf(textual(List.of(String.class, Integer.class)));
  }
}
