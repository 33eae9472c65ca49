package io.sojourn.continuoustime.tournament;

import java.util.Arrays;

/**
 * Finds the least of some keys that keep changing. Each inner node of a binary tree holds the
 * lesser of its children, and of equals the left one. A change replays one path to the root, by
 * masks and not by branches: which of two random times is earlier cannot be predicted.
 */
public final class Tournament {
  /** The key of an empty leaf: the bits of infinity. */
  public static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private long[] keys = {NEVER, NEVER, NEVER, NEVER};
  private int[] winners = new int[4];

  /** Makes room for at least so many leaves. */
  public void widen(int leaves) {
    int before = keys.length / 2;
    if (leaves > before) {
      long[] old = keys;
      keys = new long[4 * Integer.highestOneBit(leaves - 1)];
      winners = new int[keys.length];
      Arrays.fill(keys, NEVER);
      for (int leaf = 0; leaf < before; leaf++) {
        set(leaf, old[before + leaf]);
      }
    }
  }

  public long least() {
    return keys[1];
  }

  /** Returns the leaf with the least key. */
  public int winner() {
    return winners[1];
  }

  public long get(int leaf) {
    return keys[keys.length / 2 + leaf];
  }

  /** Gives a leaf a key that is not negative. */
  public void set(int leaf, long leafKey) {
    long[] tree = keys;
    int[] owners = winners;
    long key = leafKey;
    int winner = leaf;
    for (int node = (tree.length >>> 1) + leaf; node > 1; node >>>= 1) {
      tree[node] = key;
      owners[node] = winner;
      long lead = tree[node ^ 1] - key;
      long rivalWins = (lead - (node & 1)) >> 63;
      key += lead & rivalWins;
      winner ^= (winner ^ owners[node ^ 1]) & (int) rivalWins;
    }
    tree[1] = key;
    owners[1] = winner;
  }
}
