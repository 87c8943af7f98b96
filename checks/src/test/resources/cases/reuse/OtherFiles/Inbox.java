import java.util.Iterator;

abstract class Inbox implements Iterator<String> {
  static void refill() {}
}
