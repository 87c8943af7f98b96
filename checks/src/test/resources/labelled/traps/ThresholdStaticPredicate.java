// kind: bug
// want: top 9 of 3
// fix: exact
// about: a predicate field reads a field raised between the uses
import java.util.*;
import java.util.stream.*;
import java.util.function.*;

public class ThresholdStaticPredicate {
  public static String run() {
    return new ThresholdStaticPredicate().accept(List.of(4, 9, 7, 1));
  }

  private int watermark = 2;
  private final Predicate<Integer> isUnseen = id -> id > watermark;

  String accept(List<Integer> ids) {
    Stream<Integer> unseen = ids.stream().filter(isUnseen);
    watermark = unseen.max(Integer::compare).orElse(watermark);
    return "top " + watermark + " of " + unseen.count();
  }
}
