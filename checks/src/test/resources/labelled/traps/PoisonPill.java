// kind: clean
// want: 2
// fix: exact
// about: an end marker made with new String is passed to the consumer
import java.util.List;

public class PoisonPill {
  static int consume(List<String> messages, String endMarker) {
    int n = 0;
    for (String message : messages) {
      if (message == endMarker) {
        break;
      }
      n++;
    }
    return n;
  }

  public static String run() throws Exception {
    String end = new String("EOF");
    return "" + consume(List.of("a", "EOF", end, "b"), end);
  }
}
