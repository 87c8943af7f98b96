// kind: clean
// want: A,B,END
// about: a stream binds late, so adding before its terminal operation is allowed
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class LateBoundStream {
  static String render(ArrayList<String> words) {
    Stream<String> upper = words.stream().map(String::toUpperCase);
    words.add("end");
    return upper.collect(Collectors.joining(","));
  }

  public static String run() throws Exception {
    return render(Lists.newArrayList("a", "b"));
  }
}
