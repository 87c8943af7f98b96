// kind: clean
// want: 10 false
// about: sequential() and isParallel() do not spend the stream
import java.util.stream.IntStream;

public class ParallelToggle {

  public static String run() throws Exception {
    IntStream numbers = IntStream.rangeClosed(1, 4);
    if (!numbers.isParallel()) {
      numbers.sequential();
    }
    boolean parallel = numbers.isParallel();
    return numbers.sum() + " " + parallel;
  }
}
