// kind: clean
// want: [1, 2, 10, 20]
// about: a fresh local source is captured by a lambda that the loop calls
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class FreshButShared {
  static List<Integer> grow() {
    List<Integer> seeds = new ArrayList<>(List.of(1, 2));
    Consumer<Integer> plant = seeds::add;
    for (int seed : new ArrayList<>(seeds)) {
      plant.accept(seed * 10);
    }
    return seeds;
  }

  public static String run() throws Exception {
    return grow().toString();
  }
}
