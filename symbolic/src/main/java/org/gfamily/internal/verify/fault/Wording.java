package org.gfamily.internal.verify.fault;

import com.google.common.base.Ascii;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.verify.claim.Statement;

/** Quotes parts of a formula in its author's abbreviations. */
final class Wording {
  private static final int MAX_LENGTH = 160;
  private static final int MAX_CONTEXT = 60;
  private static final int MAX_SIZE = 2000;

  private final Statement statement;

  Wording(Statement statement) {
    this.statement = statement;
  }

  String of(Expr part) {
    Expr abbreviated = statement.abbreviated(part);
    return abbreviated.treeSize() > MAX_SIZE
        ? "(a very long part)"
        : Ascii.truncate(abbreviated.toString(), MAX_LENGTH, "...");
  }

  /** Returns which of the uses of a part is meant. */
  String use(Expr user) {
    return ", where it stands in " + of(user);
  }

  /** Returns where a part stands, as " in ...", unless that is the whole formula or is long. */
  String context(Expr enclosing) {
    String text = of(enclosing);
    return enclosing.equals(statement.formula()) || text.length() > MAX_CONTEXT
        ? ""
        : " in " + text;
  }
}
