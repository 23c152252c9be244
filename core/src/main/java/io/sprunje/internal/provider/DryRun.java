package io.sprunje.internal.provider;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JDBC connection that leads nowhere, and keeps the first statement that it is sent. */
final class DryRun {
  private final List<@Nullable Object> sent = new ArrayList<>();
  private boolean whole;

  /** Ends the run, at the statement's execution or at a call that only a database could answer. */
  private static final class Stop extends RuntimeException {
    Stop() {
      super(null, null, false, false);
    }
  }

  Connection connection() {
    return standIn(Connection.class);
  }

  /** The SQL and values that a query sends, or nothing if it did not get as far as running. */
  Optional<Object> sent(Runnable query) {
    try {
      query.run();
      return Optional.empty();
    } catch (RuntimeException stopped) {
      return whole ? SentValues.frozen(sent) : Optional.empty();
    }
  }

  private <T> T standIn(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(DryRun.class.getClassLoader(), new Class<?>[] {type}, this::answer));
  }

  @SuppressWarnings("ReferenceEquality") // A stand-in has no other identity.
  private @Nullable Object answer(Object self, Method method, @Nullable Object @Nullable [] given) {
    String name = method.getName();
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    if (name.equals("prepareStatement")
        || (name.startsWith("set")
            && self instanceof Statement
            && !name.equals("setQueryTimeout"))) {
      sent.add(name);
      // A calendar only names a zone there, and its own time is whatever it last held.
      Stream.of(arguments)
          .map(each -> each instanceof Calendar zone ? zone.getTimeZone().getID() : each)
          .forEach(sent::add);
      return self instanceof Statement ? null : standIn(PreparedStatement.class);
    }
    whole |= name.equals("executeQuery");
    return switch (name) {
      case "equals" -> self == arguments[0];
      case "hashCode" -> System.identityHashCode(self);
      case "toString" -> "dry run";
      case "getAutoCommit" -> true;
      case "isClosed" -> false;
      case "getMaxRows", "getQueryTimeout", "getFetchSize" -> 0;
      case "close", "clearWarnings", "getWarnings", "setQueryTimeout" -> null;
      default -> throw new Stop();
    };
  }
}
