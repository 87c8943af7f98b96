// kind: waste
// want: io;net;sql
// fix: exact
// about: a flatMap pipeline is collected to a String array only for String.join
import java.util.List;

public class ModuleImports {
  static String merged(List<List<String>> modules) {
    String[] names = modules.stream().flatMap(List::stream).distinct().sorted().toArray(String[]::new);
    return String.join(";", names);
  }

  public static String run() throws Exception {
    return merged(List.of(List.of("sql", "io"), List.of("net", "io")));
  }
}
