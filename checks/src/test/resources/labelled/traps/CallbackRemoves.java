// kind: bug
// want: purged 2
// fix: exact
// about: a callback parameter removes from the source
import java.util.*;
import java.util.stream.*;
import java.util.function.*;

public class CallbackRemoves {
  public static String run() {
    List<String> files = new ArrayList<>(List.of("a.tmp", "b.txt", "c.tmp"));
    return purge(files, files::removeAll);
  }

  static String purge(List<String> files, Consumer<List<String>> deleter) {
    Stream<String> temporary = files.stream().filter(f -> f.endsWith(".tmp"));
    deleter.accept(temporary.toList());
    return "purged " + temporary.count();
  }
}
