// kind: clean
// want: 7
// about: a synchronized getter's copy is walked by an unsynchronized method
import java.util.ArrayList;
import java.util.List;

public class SampleWindow {
  private final List<Integer> samples = new ArrayList<>();

  synchronized void record(int sample) {
    samples.add(sample);
  }

  private synchronized List<Integer> snapshot() {
    return new ArrayList<>(samples);
  }

  int total() {
    int total = 0;
    for (int sample : snapshot()) {
      total += sample;
    }
    return total;
  }

  public static String run() throws Exception {
    SampleWindow window = new SampleWindow();
    window.record(3);
    window.record(4);
    return String.valueOf(window.total());
  }
}
