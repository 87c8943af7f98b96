// kind: bug
// want: true [one, two]
// fix: exact
// about: lines() of a reader is used twice; calling lines() again would miss what was read
import java.io.BufferedReader;
import java.io.StringReader;
import java.util.stream.Stream;

public class ReaderVerses {

  public static String run() throws Exception {
    BufferedReader reader = new BufferedReader(new StringReader("one\ntwo"));
    Stream<String> lines = reader.lines();
    boolean brief = lines.allMatch(line -> line.length() < 5);
    return brief + " " + lines.toList();
  }
}
