// kind: clean
// want: sick [cow, hen]
// about: a helper removes the element and always throws
import java.util.ArrayList;
import java.util.List;

public class QuarantineAbort {
  private final List<String> herd = new ArrayList<>(List.of("sick", "cow", "hen"));

  private void abort(String animal) {
    herd.remove(animal);
    throw new IllegalStateException(animal);
  }

  void inspect() {
    for (String animal : herd) {
      if (animal.equals("sick")) {
        abort(animal);
      }
    }
  }

  public static String run() throws Exception {
    var farm = new QuarantineAbort();
    try {
      farm.inspect();
      return "healthy";
    } catch (IllegalStateException e) {
      return e.getMessage() + " " + farm.herd;
    }
  }
}
