package io.sprunje;

import io.sprunje.internal.engine.Engine;
import io.sprunje.internal.plan.Plan;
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
    return new Engine(manager, plan).run();
  }

  /** Counts the rows that pass the filters, whatever the window, and reads none. */
  public long count() {
    return new Engine(manager, plan).count();
  }
}
