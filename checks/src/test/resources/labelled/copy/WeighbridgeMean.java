// kind: waste
// want: 2.0
// fix: exact
// about: a boxed stream is collected and streamed again inside a constructor
import java.util.Arrays;
import java.util.List;

public class WeighbridgeMean {
  private final double mean;

  WeighbridgeMean(int[] tonnes) {
    List<Integer> loaded = Arrays.stream(tonnes).filter(t -> t > 0).boxed().toList();
    this.mean = loaded.stream().mapToInt(Integer::intValue).average().orElse(0);
  }

  public static String run() throws Exception {
    return String.valueOf(new WeighbridgeMean(new int[] {0, 1, 3}).mean);
  }
}
