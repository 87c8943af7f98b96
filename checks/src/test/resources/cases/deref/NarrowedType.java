import java.util.*;
import java.util.function.*;

class NarrowedType {
  int known;

  void tested(List<Supplier<Runnable>> sources, Set<Runnable> tasks) {
    for (Supplier<Runnable> source : sources) {
      if (source instanceof Runnable && tasks.contains(source)) {
        known++;
      }
    }
  }

  void untested(List<Supplier<Runnable>> sources, Set<Runnable> tasks) {
    for (Supplier<Runnable> source : sources) {
      // finding: [HolderAsElement] 'source' (Supplier) is never found among the Runnable elements of 'tasks'; use its get() (sure fix: compare the content)
      if (tasks.contains(source)) {
        known++;
      }
    }
  }
}
