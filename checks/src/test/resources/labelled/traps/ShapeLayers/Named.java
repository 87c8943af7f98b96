
class Named implements Layer {
  final String n;
  final boolean v;
  Named(String n, boolean v) {
    this.n = n;
    this.v = v;
  }
  public boolean isVisible() {
    return v;
  }
  @Override public boolean equals(Object x) {
    return x instanceof Named y && y.n.equals(n);
  }
  @Override public int hashCode() {
    return n.hashCode();
  }
  @Override public String toString() {
    return n + ":" + v;
  }
}
