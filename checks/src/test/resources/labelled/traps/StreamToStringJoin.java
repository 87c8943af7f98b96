// kind: bug
// want: AB
// fix: exact
// about: toString() for joining
import java.util.List;

public class StreamToStringJoin {
  public static String run() {
    List<String> names = List.of("ann", "bob");
    String initials = names.stream().map(n -> "" + n.toUpperCase().toCharArray()[0]).toString();
    return initials;
  }
}
