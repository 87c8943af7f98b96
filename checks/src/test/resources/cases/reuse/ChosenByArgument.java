import java.util.*;
import java.util.stream.*;

class ChosenByArgument {
  static void maybeTwice(Iterable<String> names, boolean twice, List<String> out) {
    names.forEach(out::add);
    if (twice) {
      names.forEach(out::add);
    }
  }

  static void alwaysTwice(Iterable<String> names, List<String> out) {
    names.forEach(out::add);
    // finding: [OneShotIterableReuse] 'names' hands out the same 'other' each time (line 20) and was used by forEach() on line 13; this use throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
    names.forEach(out::add);
  }

  void callers(Stream<String> one, Stream<String> other, List<String> out) {
    maybeTwice(one::iterator, false, out);
    alwaysTwice(other::iterator, out);
  }
}
