// kind: clean
// want: 2 a,b
// about: two terminals sit under different values of one enum
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class ExportModes {
  enum Mode {
    COUNT,
    TEXT
  }

  static String export(Stream<String> rows, Mode mode) {
    String out = "";
    if (mode == Mode.COUNT) {
      out = "" + rows.count();
    }
    if (mode == Mode.TEXT) {
      out = rows.collect(Collectors.joining(","));
    }
    return out;
  }

  public static String run() throws Exception {
    return export(Stream.of("a", "b"), Mode.COUNT) + " " + export(Stream.of("a", "b"), Mode.TEXT);
  }
}
