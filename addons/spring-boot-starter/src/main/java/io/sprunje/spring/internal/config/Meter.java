package io.sprunje.spring.internal.config;

import io.sprunje.request.Report;

/** Takes reports. It is no {@code Consumer}, as Spring Cloud would bind such a bean to a queue. */
interface Meter {
  void record(Report report);
}
