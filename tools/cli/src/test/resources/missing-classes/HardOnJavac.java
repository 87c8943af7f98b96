import java.util.*;
import lib.Base;
import lib.Colour;

class HardOnJavac {
  Colour aSwitchOfUnknownType(int code, Colour fallback) {
    return switch (code) {
      case 0 -> fallback;
      default -> fallback;
    };
  }

  interface Holder<T> {}

  interface Special<T> extends Holder<T>, Colour<T> {}

  static class Block<T> extends Base implements Holder<T> {}

  boolean aCastOfAClassWithoutItsSuperclass(Block<String> block) {
    return block instanceof Special<?> || block instanceof Comparable<?>;
  }

  void run(Runnable task) {}

  void aLambdaThatDoesNotFit(boolean flag) {
    run((a, b) -> flag ? a : b);
  }

  @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
  @interface Marked {}

  Object anAnnotatedTypeInACallThatFails() {
    return Base.<@Marked String>make();
  }

  void andStillAFinding(List<String> names) {
    for (String name : names) {
      if (name.isEmpty()) names.remove(name); // finding: MutationDuringIteration, sure fix
    }
  }
}
