import java.util.*;

class ChainStep {
  private final String name;
  private final ChainStep after;
  boolean done;
  ChainStep(String name, ChainStep after) {
    this.name = name;
    this.after = after;
  }
  String getName() {
    return name;
  }
  boolean isReady() {
    return after == null || after.done;
  }
}
