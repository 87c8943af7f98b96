// kind: clean
// want: true 10
// about: isParallel, parallel and onClose do not spend the stream
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class ParallelSwitch {
  private final List<String> notes = new ArrayList<>();

  String total(List<Integer> sizes, boolean wide) {
    try (Stream<Integer> work = sizes.stream()) {
      if (wide && !work.isParallel()) {
        work.parallel();
      }
      work.onClose(() -> notes.add("done"));
      boolean parallel = work.isParallel();
      return parallel + " " + work.reduce(0, Integer::sum);
    }
  }

  public static String run() throws Exception {
    ParallelSwitch job = new ParallelSwitch();
    return job.total(List.of(1, 2, 3, 4), true);
  }
}
