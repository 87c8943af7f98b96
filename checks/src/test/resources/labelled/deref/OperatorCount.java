// kind: bug
// want: 2
// fix: exact
// about: charAt in an index loop is looked up in a list of one-letter Strings
import java.util.Arrays;
import java.util.List;

public class OperatorCount {
  private static final List<String> OPERATORS = Arrays.asList("+", "-", "*");

  static int operators(String formula) {
    int count = 0;
    for (int i = 0; i < formula.length(); i++) {
      if (OPERATORS.contains(formula.charAt(i))) {
        count++;
      }
    }
    return count;
  }

  public static String run() throws Exception {
    return String.valueOf(operators("1+2*3"));
  }
}
