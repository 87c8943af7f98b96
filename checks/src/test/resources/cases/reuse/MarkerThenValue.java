import java.util.*;

class MarkerThenValue {
  enum Kind { MINUS, NUMBER }

  record Token(Kind kind, String text) {}

  record ClickEvent(boolean valid, String target) {}

  void anOption(Iterator<String> args, List<String> files) {
    while (args.hasNext()) {
      if (args.next().equals("--out")) {
        files.add(args.next());
      }
    }
  }

  void theKindOfAToken(Iterator<Token> tokens, List<Token> negated) {
    while (tokens.hasNext()) {
      if (tokens.next().kind() == Kind.MINUS) {
        negated.add(tokens.next());
      }
    }
  }

  void theStateOfAnEvent(Iterator<ClickEvent> clicks, List<ClickEvent> valid) {
    while (clicks.hasNext()) {
      if (clicks.next().valid()) {
        // finding: [DoubleNext] 'clicks.next()' takes another element, not the one taken on line 28; that skips elements and can throw NoSuchElementException (suggested fix: take the element once)
        valid.add(clicks.next());
      }
    }
  }
}
