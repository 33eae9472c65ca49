package io.sojourn.continuoustime.station;

import io.sojourn.discipline.Discipline;

/** A node with servers of its own, on which a station's features can act. */
abstract class ServingNode extends Node {
  final WaitingRoom room;

  ServingNode(Site site, Discipline.Line<Job> line) {
    super(site);
    this.room = new WaitingRoom(site, line);
  }

  /** Serves a job if that is possible at once. */
  abstract boolean tryToServe(Job job);

  /** Sets how many servers are on duty. */
  abstract void staff(int count);

  /** Plans the completions anew, as a rate has changed. */
  abstract void replan();

  /** Lets a job leave that has given up while it waited. */
  final void giveUp(Job job) {
    job.gone = true;
    if (detour == null) {
      room.forgetOne();
    }
    abandon(job);
  }
}
