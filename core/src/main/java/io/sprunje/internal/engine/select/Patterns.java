package io.sprunje.internal.engine.select;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.database.Database;
import io.sprunje.internal.database.Glob;
import io.sprunje.internal.database.LooseMatch;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.text.Fold;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Looks for a pattern in one source's text, in the way that suits the database. */
final class Patterns {
  /** Needs no escape, and is lowered alike in every language. Turkish rules out the capital I. */
  private static final Pattern PLAIN = Pattern.compile("[ -~&&[^I!\\\\]]*");

  private final Frame frame;
  private final Select select;
  private final CriteriaBuilder cb;
  private final Source source;
  private final Storage storage;

  Patterns(Frame frame, Source source) {
    this.frame = frame;
    this.select = frame.statement;
    this.cb = select.builder;
    this.source = source;
    this.storage = frame.storage(source);
  }

  Predicate loosely(Check.Loose loose, LooseMatch way) {
    Database database = select.work.database();
    Expression<String> text =
        around(way.prepared(), select.within(storage.matched(), frame.expression(source)));
    if (way instanceof LooseMatch.ByGlob) {
      return glob(text, Glob.ofFold(loose.text(), loose.atStart(), loose.atEnd()));
    } else if (way instanceof LooseMatch.ByRegex by) {
      Expression<String> regex =
          around(
              database.matchedText(ColumnType.UNKNOWN),
              select.bind(Fold.regex(loose.text(), loose.atStart(), loose.atEnd())));
      return matches(by, text, regex);
    }
    String pattern = Check.Like.part(loose.text(), loose.atStart(), loose.atEnd()).pattern();
    Predicate has = cb.like(text, around(way.prepared(), select.bind(pattern)), Check.Like.ESCAPE);
    // A planner cannot see that a null fails the fold's CASE. Until it is told, it keeps the join
    // an outer one, which cannot start at an index of the related table.
    return source instanceof Source.Stored stored && !stored.path().isWithinTheRow()
        ? cb.and(cb.isNotNull(frame.expression(source)), has)
        : has;
  }

  Predicate like(Check.Like like) {
    Optional<String> regular =
        select.work.database().inPlaceOfLike(like.pattern(), Check.Like.ESCAPE);
    Expression<String> text = select.within(storage.matched(), frame.expression(source));
    if (select.work.database().matchesByGlob()) {
      return glob(text, Glob.ofLike(like.pattern(), Check.Like.ESCAPE, like.ignoreCase()));
    }
    if (like.ignoreCase()
        && select.work.database().keepsPlans()
        && PLAIN.matcher(like.pattern()).matches()) {
      return select
          .work
          .queries()
          .likeUnescaped(
              cb, folded(text, like), select.bind(like.pattern().toLowerCase(Locale.ROOT)));
    }
    Expression<String> pattern =
        around(
            select.work.database().matchedText(ColumnType.UNKNOWN),
            select.bind(regular.orElse(like.pattern())));
    if (like.ignoreCase()) {
      text = folded(text, like);
      pattern = folded(pattern, like);
    }
    return regular.isPresent()
        ? matches(
            (LooseMatch.ByRegex) select.work.database().looseMatch().orElseThrow(), text, pattern)
        : cb.like(text, pattern, Check.Like.ESCAPE);
  }

  private Predicate matches(
      LooseMatch.ByRegex by, Expression<String> text, Expression<String> regex) {
    return switch (by) {
      case REGEXP_LIKE -> cb.isTrue(cb.function("REGEXP_LIKE", Boolean.class, text, regex));
      case REGEXP_INSTR -> cb.gt(cb.function("REGEXP_INSTR", Integer.class, text, regex), 0);
      case TILDE ->
          cb.gt(
              select.<Integer>within(
                  new Sql("CASE WHEN ? THEN 1 ELSE 0 END", Integer.class),
                  select.work.queries().operator(cb, text, "~", regex)),
              0);
    };
  }

  private Predicate glob(Expression<String> text, String pattern) {
    return cb.gt(select.work.queries().operator(cb, text, "GLOB", select.bind(pattern)), 0);
  }

  /** The database folds both sides, since Java's rules differ from its own. */
  private Expression<String> folded(Expression<String> text, Check.Like like) {
    Expression<String> lowered = cb.lower(around(select.work.database().beforeLowering(), text));
    // Some databases lower a Σ to ς at the end of a word, which a part of a word cannot know.
    boolean sigma = like.pattern().chars().anyMatch(c -> "Σσς".indexOf(c) >= 0);
    return sigma
        ? cb.function("replace", String.class, lowered, select.bind("ς"), select.bind("σ"))
        : lowered;
  }

  private Expression<String> around(String sql, Expression<String> text) {
    return sql.equals(Database.AS_IS) ? text : select.within(new Sql(sql, String.class), text);
  }
}
