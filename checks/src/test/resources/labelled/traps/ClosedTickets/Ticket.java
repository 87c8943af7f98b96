
public class Ticket {
  final int age;
  boolean closed;
  Ticket(int age) { this.age = age; }
  boolean isOpen() { return !closed; }
}
