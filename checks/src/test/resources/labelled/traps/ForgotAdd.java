// kind: bug
// want: [a, b] [A, B]
// fix: exact
// about: the result list is never filled
import java.util.ArrayList;
import java.util.List;

public class ForgotAdd {
  public static String run() {
    List<String> names = new ArrayList<>(List.of("a", "b"));
    List<String> upper = new ArrayList<>();
    for (String name : names) {
      name = name.toUpperCase();
    }
    return names + " " + upper;
  }
}
