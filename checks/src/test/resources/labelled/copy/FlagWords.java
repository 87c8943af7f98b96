// kind: waste
// want: 2
// fix: exact
// about: varargs are wrapped and copied only to be streamed
import java.util.ArrayList;
import java.util.Arrays;

public class FlagWords {
  static long switches(String... args) {
    return new ArrayList<>(Arrays.asList(args)).stream().filter(arg -> arg.startsWith("-")).count();
  }

  public static String run() throws Exception {
    return "" + switches("-v", "in.txt", "-q");
  }
}
