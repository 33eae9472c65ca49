package io.sojourn.experiment;

import io.sojourn.solver.DeclinedException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Weighted values of any sign and size, in a bounded number of cells. At first each value has its
 * own. When they are too many, values that differ only in their last bits come to share one, so the
 * cells fit a narrow law as well as a wide one. They live in an open hash table, as a map of boxed
 * keys is too slow for the hot loop.
 */
final class Histogram implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FIRST_SLOTS = 16;
  private static final int MOST_CELLS = 1 << 12;
  private static final int MOST_EXACT_CELLS = 1 << 20;

  private final boolean exact;
  private @Nullable Cell[] table = new Cell[FIRST_SLOTS];

  /** How many of a value's last bits its key leaves out. */
  private int dropped;

  private int size;
  private long count;
  private double weight;

  private Histogram(boolean exact) {
    this.exact = exact;
  }

  static Histogram bounded() {
    return new Histogram(false);
  }

  /** Returns one that keeps every distinct value, and declines if they are more than a million. */
  static Histogram exact() {
    return new Histogram(true);
  }

  Histogram emptyCopy() {
    return new Histogram(exact);
  }

  /** Returns the same values in cells twice as wide, unless each still has its own. */
  Histogram coarser() {
    Histogram copy = emptyCopy();
    copy.dropped = dropped == 0 ? 0 : dropped + 1;
    copy.merge(this);
    return copy;
  }

  void add(double value, double more) {
    double plain = value + 0.0;
    cell(key(plain)).add(plain, more);
    weight += more;
    count++;
    if (size > MOST_CELLS) {
      shrink();
    }
  }

  void merge(Histogram other) {
    if (other.dropped > dropped) {
      regroup(other.dropped);
    }
    makeRoom(other.size);
    addCells(other.table);
    weight += other.weight;
    count += other.count;
    if (size > MOST_CELLS) {
      shrink();
    }
  }

  /** Moves all of another into this. If this is empty, no cell is copied. */
  void drain(Histogram other) {
    if (size == 0) {
      table = other.table;
      dropped = other.dropped;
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
    dropped = 0;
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
        cells().sorted(Comparator.comparingDouble(Cell::low)).flatMap(Cell::pieces).toList();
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

  /** Drops the fewest further bits that free a quarter of the cells. */
  private void shrink() {
    if (exact) {
      if (size > MOST_EXACT_CELLS) {
        throw new DeclinedException(
            "sees more different values than it can keep for an exact quantile");
      }
      return;
    }
    long[] keys = cells().mapToLong(cell -> cell.key).sorted().toArray();
    // Neighbours fall together once the highest bit in which they differ is dropped.
    int[] saved = new int[Long.SIZE + 1];
    for (int i = 1; i < keys.length; i++) {
      saved[Long.SIZE - Long.numberOfLeadingZeros(keys[i] ^ keys[i - 1])]++;
    }
    int further = 0;
    for (int left = size; left > MOST_CELLS * 3 / 4; left -= saved[further]) {
      further++;
    }
    regroup(dropped + further);
  }

  private void regroup(int bits) {
    @Nullable Cell[] old = table;
    table = new Cell[old.length];
    dropped = bits;
    size = 0;
    addCells(old);
  }

  private void addCells(@Nullable Cell[] others) {
    for (Cell other : others) {
      if (other != null) {
        cell(key(other.low())).merge(other);
      }
    }
  }

  private long key(double value) {
    return Double.doubleToRawLongBits(value) >>> dropped;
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

  /** Keeps the table at most half full. */
  private void makeRoom(int cells) {
    if (2 * cells > table.length) {
      @Nullable Cell[] old = table;
      table = new Cell[4 * Integer.highestOneBit(cells)];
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
