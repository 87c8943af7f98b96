// kind: bug
// want: 12
// fix: exact
// about: a record wraps an iterator as an Iterable and is looped over in each epoch
import java.util.Iterator;
import java.util.List;

public class EpochTrainer {
  record Samples(Iterator<Integer> source) implements Iterable<Integer> {
    @Override
    public Iterator<Integer> iterator() {
      return source;
    }
  }

  static int train(List<Integer> data, int epochs) {
    Samples samples = new Samples(data.iterator());
    int seen = 0;
    for (int epoch = 0; epoch < epochs; epoch++) {
      for (int sample : samples) {
        seen += sample;
      }
    }
    return seen;
  }

  public static String run() throws Exception {
    return String.valueOf(train(List.of(1, 2, 3), 2));
  }
}
