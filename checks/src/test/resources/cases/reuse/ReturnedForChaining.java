import java.util.*;
import java.util.function.*;

class ReturnedForChaining {
  int calls;

  Iterator<String> each(Iterator<String> names, Consumer<String> action) {
    names.forEachRemaining(action);
    calls++;
    return names;
  }

  Iterator<String> logged(Iterator<String> names) {
    names.forEachRemaining(System.out::println);
    // finding: [IteratorReuse] 'names' was drained by forEachRemaining() on line 14, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    return names;
  }
}
