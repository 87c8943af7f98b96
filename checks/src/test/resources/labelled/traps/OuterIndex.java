// kind: bug
// want: 2
// fix: exact
// about: the whole array where the outer element was meant
import java.util.*;

public class OuterIndex {
  public static String run() {
    String[] names = {"a", "b", "a"};
    int pairs = 0;
    for (int i = 0; i < names.length; i++)
      for (int j = 0; j < names.length; j++)
        if (i != j && names.equals(names[j].trim())) pairs++;
    return "" + pairs;
  }
}
