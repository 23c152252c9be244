package io.sprunje;

import io.sprunje.internal.engine.Engine;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.Tally;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;

/** A request that its table allows. Use it while its entity manager is open, from one thread. */
public final class ValidRequest {
  private final EntityManager manager;
  private final Plan plan;

  ValidRequest(EntityManager manager, Plan plan) {
    this.manager = manager;
    this.plan = plan;
  }

  /** Reads the rows, and whatever else the request asks for. */
  public SprunjeResult run() {
    Tally tally = tally();
    SprunjeResult result = tally.watch(() -> Engine.on(manager, plan, tally, Engine::run));
    // Streamed rows are reported once they have been read.
    if (!result.isStreamed()) {
      tally.finish(result.rows().size(), null);
    }
    return result;
  }

  /** Counts the rows that pass the filters, whatever the window, and reads none. */
  public long count() {
    Tally tally = tally();
    return tally.report(() -> Engine.on(manager, plan, tally, Engine::count), count -> 0);
  }

  private Tally tally() {
    return new Tally(plan.table().name(), plan.settings());
  }
}
