package io.sprunje.squrll;

import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import java.util.Locale;

/** The comparisons of the filter language, each with the condition that it stands for. */
enum Word {
  EQ(Operator.IN, Operand.VALUE, Sense.PLAIN),
  NEQ(Operator.IN, Operand.VALUE, Sense.SQL_NOT),
  LT(Operator.LT, Operand.VALUE, Sense.PLAIN),
  LTE(Operator.LTE, Operand.VALUE, Sense.PLAIN),
  GT(Operator.GT, Operand.VALUE, Sense.PLAIN),
  GTE(Operator.GTE, Operand.VALUE, Sense.PLAIN),
  LIKE(Operator.LIKE, Operand.VALUE, Sense.PLAIN),
  NLIKE(Operator.LIKE, Operand.VALUE, Sense.SQL_NOT),
  ILIKE(Operator.ILIKE, Operand.VALUE, Sense.PLAIN),
  NILIKE(Operator.ILIKE, Operand.VALUE, Sense.SQL_NOT),
  IN(Operator.IN, Operand.LIST, Sense.PLAIN),
  NIN(Operator.IN, Operand.LIST, Sense.SQL_NOT),
  LIKEANY(Operator.LIKE, Operand.LIST, Sense.PLAIN),
  NLIKEANY(Operator.LIKE, Operand.LIST, Sense.SQL_NOT),
  ILIKEANY(Operator.ILIKE, Operand.LIST, Sense.PLAIN),
  NILIKEANY(Operator.ILIKE, Operand.LIST, Sense.SQL_NOT),
  IS(Operator.IN, Operand.KEYWORD, Sense.PLAIN),
  NIS(Operator.IN, Operand.KEYWORD, Sense.COMPLEMENT),
  NISDISTINCT(Operator.IN, Operand.VALUE_OR_NULL, Sense.PLAIN),
  ISDISTINCT(Operator.IN, Operand.VALUE_OR_NULL, Sense.COMPLEMENT);

  /** What may follow the word. A keyword is true, false or null. */
  enum Operand {
    VALUE,
    LIST,
    KEYWORD,
    VALUE_OR_NULL
  }

  /** Whether the test is negated, and if so whether a null then passes. */
  enum Sense {
    PLAIN,
    SQL_NOT,
    COMPLEMENT;

    Condition of(Condition.Compare test) {
      return this == PLAIN ? test : this == SQL_NOT ? Condition.sqlNot(test) : Condition.not(test);
    }
  }

  final Operator operator;
  final Operand operand;
  final Sense sense;

  Word(Operator operator, Operand operand, Sense sense) {
    this.operator = operator;
    this.operand = operand;
    this.sense = sense;
  }

  String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
