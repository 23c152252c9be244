package io.sprunje.internal.budget;

import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.request.Words;

/**
 * What one request may ask for. Each method throws {@link BadValueException} past a limit: {@code
 * spend} adds to a total for the request, and {@code check} bounds one thing alone. For one thread.
 *
 * <p>A parser spends on what the client wrote, before it builds or multiplies anything. The planner
 * starts afresh and spends on the finished request, which binds one that was built in Java too.
 */
public final class Budget {
  /** The most parameters or JSON values that any protocol takes for one node, column or change. */
  private static final int PIECES_EACH = 10;

  private final Settings settings;
  private long values;
  private long nodes;
  private long conditions;
  private long columns;
  private long relations;
  private long changes;
  private int widestTable;

  public Budget(Settings settings) {
    this.settings = settings;
  }

  /** For a parser that cannot go on past a limit: fails the request, and blames a parameter. */
  public static void require(String parameter, Runnable spending) {
    try {
      spending.run();
    } catch (BadValueException e) {
      throw new BadRequestException(e.at(parameter));
    }
  }

  /** A test, a negation or a group. */
  public void spendNode() {
    settings.check(Limit.EXPRESSION_NODES, ++nodes, "tests and groups in this request");
  }

  public void spendConditions(int more) {
    conditions += more;
    settings.check(Limit.CONDITIONS, conditions, "conditions");
  }

  public void spendList(int size) {
    checkList(size);
    values += size;
    settings.check(Limit.TOTAL_VALUES, values, "values in this request's lists");
  }

  /**
   * Columns of the reply.
   *
   * @param declared the output fields of their table, which must always be able to show them all
   */
  public void spendColumns(long more, int declared) {
    int most = settings.get(Limit.COLUMNS);
    if (declared > most) {
      widestTable = Math.max(widestTable, declared);
    }
    columns += more;
    Words.atMost(most + widestTable, columns, "columns");
  }

  /** A relation to load, at a depth that counts from 1. */
  public void spendRelation(int depth) {
    checkRelationDepth(depth);
    settings.check(Limit.CONDITIONS, ++relations, "relations to load");
  }

  public void spendChange() {
    settings.check(Limit.LIST_VALUES, ++changes, "changes");
  }

  public void checkList(long size) {
    settings.check(Limit.LIST_VALUES, size, "values in this list");
  }

  public void checkSortKeys(long keys) {
    settings.check(Limit.SORT_KEYS, keys, "sort keys");
  }

  public void checkRelationDepth(int depth) {
    settings.check(Limit.RELATION_DEPTH, depth, "levels of relations");
  }

  public void checkNesting(int depth) {
    settings.check(Limit.NESTING, depth, "levels in this filter");
  }

  public void checkValue(String text) {
    checkLength(Limit.VALUE_LENGTH, text, "value");
  }

  public void checkExpression(String text) {
    checkLength(Limit.EXPRESSION_LENGTH, text, "expression");
  }

  /** A name that the client made up. A declared one is never too long. */
  public void checkName(String text) {
    checkLength(Limit.NAME_LENGTH, text, "name");
  }

  /**
   * The parameters of a form, or the items of a JSON body, while it is being taken apart. Each
   * costs many times its bytes, and no request within the other limits needs more than this allows.
   */
  public void checkPieces(long pieces) {
    long others =
        (long) settings.get(Limit.EXPRESSION_NODES)
            + settings.get(Limit.COLUMNS)
            + settings.get(Limit.LIST_VALUES);
    settings.check(Limit.TOTAL_VALUES, pieces - PIECES_EACH * others, "values in this request");
  }

  private void checkLength(Limit limit, String text, String noun) {
    if (text.length() > settings.get(limit)) {
      settings.check(limit, text.codePointCount(0, text.length()), "characters in this " + noun);
    }
  }
}
