// kind: bug
// want: bob [ann, bob]
// fix: exact
// about: the found element is overwritten by the result variable
import java.util.*;

public class SwappedFound {
  public static String run() {
    String[] names = {"ann", "bob"};
    String found = null;
    for (String name : names) {
      if (name.startsWith("b")) {
        name = found;
        break;
      }
    }
    return found + " " + Arrays.toString(names);
  }
}
