// kind: bug
// want: 5:[0, 1, 1, 2, 3]
// fix: exact
// about: iterate changes one array in place
import java.util.stream.Stream;

public class FibonacciPairs {
  static String fib(int n) {
    Stream<int[]> pairs = Stream.iterate(new int[] {0, 1}, p -> {
      int next = p[0] + p[1];
      p[0] = p[1];
      p[1] = next;
      return p;
    }).limit(n);
    long count = pairs.count();
    return count + ":" + pairs.map(p -> p[0]).toList();
  }

  public static String run() throws Exception {
    return fib(5);
  }
}
