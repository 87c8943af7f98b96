// kind: bug
// want: cba
// fix: exact
// about: the function is a local with a wider argument type
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

public class UnaryLoader {
  final Map<String,String> memo = new HashMap<>();
  String rev(String s) {
    Function<CharSequence,String> f = t -> t.length() == 0 ? "" : rev(t.toString().substring(1)) + t.charAt(0);
    return memo.computeIfAbsent(s, f);
  }
  public static String run() throws Exception {
    UnaryLoader o = new UnaryLoader();
    return o.rev("abc");
  }
}
