// kind: bug
// want: [443]
// fix: exact
// about: Arrays.asList of an int array field is asked for each element
import java.util.Arrays;
import java.util.List;

public class OpenPortsCheck {
  private final int[] allowed = {22, 443};

  List<Integer> permitted(List<Integer> requested) {
    return requested.stream().filter(port -> Arrays.asList(allowed).contains(port)).toList();
  }

  public static String run() throws Exception {
    return new OpenPortsCheck().permitted(List.of(80, 443)).toString();
  }
}
