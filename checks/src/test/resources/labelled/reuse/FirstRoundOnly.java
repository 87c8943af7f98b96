// kind: clean
// want: [a, b, tick, tick]
// about: a flag lets only the first round of a loop consume the stream
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class FirstRoundOnly {

  public static String run() throws Exception {
    Stream<String> backlog = Stream.of("a", "b");
    List<String> out = new ArrayList<>();
    boolean replayed = false;
    for (int round = 0; round < 2; round++) {
      if (!replayed) {
        backlog.forEach(out::add);
        replayed = true;
      }
      out.add("tick");
    }
    return out.toString();
  }
}
