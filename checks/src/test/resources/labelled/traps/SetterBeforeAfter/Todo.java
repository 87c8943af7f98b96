
class Todo {
  private boolean done;
  boolean isDone() { return done; }
  void setDone(boolean d) { done = d; }
}
