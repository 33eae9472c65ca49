package io.sojourn.exact.compiler.state;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The state of one station. Only a move changes it, and only its own copy. */
public final class Room {
  /** Whether the servers work. */
  public enum Power {
    ON,
    VACATION,
    OFF,
    SETUP
  }

  /** A finished job at another station that waits for room here, where it will be of a type. */
  public record Claim(int station, Job job, int type) {}

  /** Those whose lot is not yet full. */
  public Runs<Customer> gathering;

  /** Those who wait, the next to be served first; or the orbit. */
  public Runs<Customer> line;

  public Runs<Job> busy;
  public Runs<Server> idle;
  public Runs<Claim> claims;

  /** Those present at time 0 who have yet to take their places. */
  public Runs<Customer> unplaced;

  public Power power = Power.ON;

  /** The phase of the vacation or the setup. */
  public int powerPhase;

  /** Services started since the last planned adjustment. */
  public int sinceAdjustment;

  /** The number of servers that the schedule allows now. */
  public int onDuty = Integer.MAX_VALUE;

  public Room() {
    gathering = Runs.empty();
    line = gathering;
    unplaced = gathering;
    busy = Runs.empty();
    idle = Runs.empty();
    claims = Runs.empty();
  }

  public Room(Room other) {
    gathering = other.gathering;
    line = other.line;
    busy = other.busy;
    idle = other.idle;
    claims = other.claims;
    unplaced = other.unplaced;
    power = other.power;
    powerPhase = other.powerPhase;
    sinceAdjustment = other.sinceAdjustment;
    onDuty = other.onDuty;
  }

  /** Returns the number at the station. */
  public int count() {
    return gathering.size()
        + line.size()
        + busy.sum(job -> job.members().size() + job.done().size());
  }

  /** Returns the sum of a value over all at the station. */
  public int sum(ToIntFunction<Customer> value) {
    return gathering.sum(value) + line.sum(value) + busy.sum(job -> job.sum(value));
  }

  /** Tells whether a server could start now. */
  public boolean isReady() {
    return power == Power.ON && !idle.isEmpty() && !idle.first().down() && busy.size() < onDuty;
  }

  public void free(Server server) {
    idle = idle.insert(server, 1, Server.ORDER);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Room that
        && line.equals(that.line)
        && busy.equals(that.busy)
        && idle.equals(that.idle)
        && gathering.equals(that.gathering)
        && claims.equals(that.claims)
        && unplaced.equals(that.unplaced)
        && power == that.power
        && powerPhase == that.powerPhase
        && sinceAdjustment == that.sinceAdjustment
        && onDuty == that.onDuty;
  }

  @Override
  public int hashCode() {
    int people = Runs.mix(Runs.mix(line.hashCode(), busy.hashCode()), gathering.hashCode());
    int servers = Runs.mix(Runs.mix(idle.hashCode(), 4 * powerPhase + power.hashCode()), onDuty);
    return Runs.mix(Runs.mix(people, servers), claims.hashCode() + sinceAdjustment);
  }
}
