/** A program that needs sojourn-exact alone. */
module org.example.exact {
  requires io.sojourn.exact;
}
