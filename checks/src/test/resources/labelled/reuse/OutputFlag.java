// kind: clean
// want: out.txt
// about: the element after a matched option is read with a second next()
import java.util.Iterator;
import java.util.List;

public class OutputFlag {

  public static String run() throws Exception {
    Iterator<String> args = List.of("-v", "-o", "out.txt", "-q").iterator();
    String target = "stdout";
    while (args.hasNext()) {
      if (args.next().equals("-o")) {
        target = args.next();
      }
    }
    return target;
  }
}
