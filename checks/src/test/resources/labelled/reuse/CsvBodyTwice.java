// kind: bug
// want: name 2 [ann, bo]
// fix: exact
// about: after the header is taken the rest is drained twice; a fresh iterator would bring the header back
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;

public class CsvBodyTwice {

  public static String run() throws Exception {
    List<String> lines = List.of("name", "ann", "bo");
    Iterator<String> it = lines.iterator();
    String header = it.next();
    int rows = Iterators.size(it);
    List<String> body = ImmutableList.copyOf(it);
    return header + " " + rows + " " + body;
  }
}
