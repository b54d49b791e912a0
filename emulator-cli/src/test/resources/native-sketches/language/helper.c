int fromC(void) {
  int class = 9; /* not C++ */
  return class;
}
