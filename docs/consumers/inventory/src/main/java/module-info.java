/** A program that needs sojourn-inventory alone. */
module org.example.inventory {
  requires io.sojourn.inventory;
}
