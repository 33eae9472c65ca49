package io.sojourn.experiment;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Weighted values of any sign and size, in cells that are at most 0.4% wide. A whole number up to a
 * million has a cell to itself. Cells live in an open hash table, as a map of boxed keys is too
 * slow for the hot loop.
 */
final class Histogram implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long EIGHT_BITS = -1L << 44;
  private static final double LARGEST_WHOLE = 1 << 20;

  private static final int FIRST_SLOTS = 16;

  private final long mask;
  private @Nullable Cell[] table = new Cell[FIRST_SLOTS];
  private int size;
  private long count;
  private double weight;

  private Histogram(long mask) {
    this.mask = mask;
  }

  static Histogram coarse() {
    return new Histogram(EIGHT_BITS);
  }

  static Histogram exact() {
    return new Histogram(-1);
  }

  Histogram emptyCopy() {
    return new Histogram(mask);
  }

  void add(double value, double more) {
    double plain = value + 0.0;
    long bits = Double.doubleToRawLongBits(plain);
    boolean whole = plain == Math.rint(plain) && Math.abs(plain) <= LARGEST_WHOLE;
    cell(whole ? bits : (bits & mask) | (~mask & 1)).add(plain, more);
    weight += more;
    count++;
  }

  void merge(Histogram other) {
    makeRoom(other.size);
    for (Cell cell : other.table) {
      if (cell != null) {
        cell(cell.key).merge(cell);
      }
    }
    weight += other.weight;
    count += other.count;
  }

  /** Moves all of another into this. If this is empty, no cell is copied. */
  void drain(Histogram other) {
    if (size == 0) {
      table = other.table;
      size = other.size;
      count = other.count;
      weight = other.weight;
    } else {
      merge(other);
    }
    other.clear();
  }

  void clear() {
    table = new Cell[FIRST_SLOTS];
    size = 0;
    count = 0;
    weight = 0;
  }

  double weight() {
    return weight;
  }

  long count() {
    return count;
  }

  double weightUpTo(double value) {
    double sum = 0;
    for (Cell cell : table) {
      sum += cell == null ? 0 : cell.weightUpTo(value);
    }
    return sum;
  }

  /**
   * Returns the smallest value at which the share at or below it reaches a level, as a function of
   * that level.
   */
  DoubleUnaryOperator quantiles() {
    List<Cell.Piece> pieces =
        cells()
            .flatMap(Cell::pieces)
            .sorted(
                Comparator.comparingDouble(Cell.Piece::high).thenComparingDouble(Cell.Piece::low))
            .toList();
    double total = weight;
    return level -> {
      double left = level * total;
      for (Cell.Piece piece : pieces) {
        if (left <= piece.weight() + 1e-12 * total) {
          return piece.at(left / piece.weight());
        }
        left -= piece.weight();
      }
      return pieces.isEmpty() ? Double.NaN : pieces.get(pieces.size() - 1).high();
    };
  }

  private Stream<Cell> cells() {
    return Arrays.stream(table).filter(Objects::nonNull);
  }

  private Cell cell(long key) {
    int slot = slot(key);
    Cell cell = table[slot];
    if (cell == null) {
      cell = new Cell(key);
      table[slot] = cell;
      makeRoom(++size);
    }
    return cell;
  }

  /** Keeps the table at most a quarter full, so that a cell is seldom looked for twice. */
  private void makeRoom(int cells) {
    if (4 * cells > table.length) {
      @Nullable Cell[] old = table;
      table = new Cell[8 * Integer.highestOneBit(cells)];
      for (Cell cell : old) {
        if (cell != null) {
          table[slot(cell.key)] = cell;
        }
      }
    }
  }

  private int slot(long key) {
    int slot = (int) (((key ^ (key >>> 40)) * Xoshiro.GOLDEN) >>> 36) & (table.length - 1);
    for (Cell cell = table[slot]; cell != null && cell.key != key; cell = table[slot]) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
