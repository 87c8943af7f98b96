// kind: clean
// want: 2 a,b
// about: two tests of one enum parameter pick exclusive terminals
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class ExportModeSwitch {
  enum Mode { COUNT, LIST }

  static String export(Stream<String> rows, Mode mode) {
    StringBuilder out = new StringBuilder();
    if (mode == Mode.COUNT) {
      out.append(rows.count());
    }
    if (mode == Mode.LIST) {
      out.append(rows.collect(Collectors.joining(",")));
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return export(Stream.of("a", "b"), Mode.COUNT) + " " + export(Stream.of("a", "b"), Mode.LIST);
  }
}
