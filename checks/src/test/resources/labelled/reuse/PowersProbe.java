// kind: bug
// want: 16 128
// fix: exact
// about: an endless stream is searched twice and must not be collected
import java.util.stream.Stream;

public class PowersProbe {

  public static String run() throws Exception {
    Stream<Integer> powers = Stream.iterate(1, n -> n * 2);
    int first = powers.filter(n -> n > 10).findFirst().orElseThrow();
    int second = powers.filter(n -> n > 100).findFirst().orElseThrow();
    return first + " " + second;
  }
}
