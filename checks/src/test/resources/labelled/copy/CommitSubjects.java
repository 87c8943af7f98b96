// kind: waste
// want: {3=2, 4=1}
// fix: exact
// about: the lines of a string are collected only for a forEach into a fresh map
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

public class CommitSubjects {
  static Map<Integer, Integer> lengths(String log) {
    Map<Integer, Integer> histogram = new TreeMap<>();
    log.lines()
        .map(String::strip)
        .collect(Collectors.toList())
        .forEach(subject -> histogram.merge(subject.length(), 1, Integer::sum));
    return histogram;
  }

  public static String run() throws Exception {
    return lengths("fix\n docs\nadd").toString();
  }
}
