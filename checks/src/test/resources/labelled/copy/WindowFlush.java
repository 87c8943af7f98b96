// kind: clean
// want: 6 0
// about: a helper empties the source between the copy and the loop
import java.util.ArrayList;
import java.util.List;

public class WindowFlush {
  private final List<Integer> window = new ArrayList<>();
  private int generation;

  private void roll() {
    generation++;
    window.clear();
  }

  int flush() {
    List<Integer> finished = List.copyOf(window);
    roll();
    int total = 0;
    for (int sample : finished) {
      total += sample;
    }
    return total;
  }

  public static String run() throws Exception {
    WindowFlush meter = new WindowFlush();
    meter.window.addAll(List.of(1, 2, 3));
    return meter.flush() + " " + meter.window.size();
  }
}
