
class CartLine {
  final String sku;
  final int quantity;
  CartLine(String sku, int quantity) {
    this.sku = sku;
    this.quantity = quantity;
  }
  @Override public boolean equals(Object o) {
    return o instanceof CartLine l && l.sku.equals(sku);
  }
  @Override public int hashCode() {
    return sku.hashCode();
  }
  @Override public String toString() {
    return sku + quantity;
  }
}
