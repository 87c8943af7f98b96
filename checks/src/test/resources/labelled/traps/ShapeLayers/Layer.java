
interface Layer {
  boolean isVisible();
}
