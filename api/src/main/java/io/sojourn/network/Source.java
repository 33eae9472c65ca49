package io.sojourn.network;

import io.sojourn.random.ArrivalProcess;

/**
 * Arrivals from outside into a stage. In a rate, {@code n} is the number at the stage's station.
 */
public record Source(int stage, ArrivalProcess arrivals) {}
