package io.sprunje.harness;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Tries a property less often on Ignite, which plans each new statement for tenths of a second. */
public final class FewerTries implements AroundPropertyHook {
  private static final int SHARE = Integer.getInteger("sprunje.test.share", 40);

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    PropertyAttributes attributes = context.attributes();
    if (Schema.IGNITE) {
      attributes.tries().ifPresent(tries -> attributes.setTries(Math.max(2, tries / SHARE)));
    }
    return property.execute();
  }
}
