import java.util.*;
import java.util.stream.*;

class ExpectedFailure {
  List<String> anAssertion(Iterator<String> names, List<String> seen) {
    names.forEachRemaining(seen::add);
    assert names.next() == null;
    return seen;
  }

  static void fail() {}

  static void given(Object call) {}

  void aTryThatMustThrow(Stream<String> names) {
    names.count();
    try {
      names.count();
      fail();
    } catch (IllegalStateException expected) {
      // The stream is spent.
    }
  }

  long aStub(Stream<String> mock) {
    given(mock.count());
    return mock.count();
  }

  String aRealStep(Iterator<String> names, List<String> seen) {
    names.forEachRemaining(seen::add);
    // finding: [IteratorReuse] 'names' was drained by forEachRemaining() on line 31, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    return names.next();
  }
}
