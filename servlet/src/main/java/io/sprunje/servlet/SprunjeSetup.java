package io.sprunje.servlet;

/**
 * Registers tables with a filter that {@code web.xml} declares. Name the class, which needs a
 * public constructor with no parameters, in the filter's {@code setup} parameter.
 */
@FunctionalInterface
public interface SprunjeSetup {
  /** Adds tables, protocols and settings. */
  void configure(SprunjeFilter.Builder builder);
}
