// kind: bug
// want: 2 [ab, cd]
// fix: exact
// about: anonymous Iterable over a stream that filters with this::valid
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

public class AnonymousThisMethod {
  boolean valid(String code) {
    return code.length() == 2;
  }
  String report(List<String> codes) {
    Stream<String> good = codes.stream().filter(this::valid);
    Iterable<String> view = new Iterable<>() {
      @Override
      public Iterator<String> iterator() {
        return good.iterator();
      }
    };
    int n = 0;
    for (String code : view) {
      n++;
    }
    List<String> out = new ArrayList<>();
    for (String code : view) {
      out.add(code);
    }
    return n + " " + out;
  }

  public static String run() throws Exception {
    return String.valueOf(new AnonymousThisMethod().report(List.of("ab", "x", "cd")));
  }
}
