package org.gfamily.internal.formula.graph;

/** What a node does to its arguments: one of the {@link Op}s, or a function that is described. */
public interface Operation {
  /** Returns the constant to switch on, which is {@link Op#CALL} for most functions. */
  Op op();

  /** Returns the operator sign or function name. */
  String symbol();

  /** Returns the number of arguments, derivative orders included. */
  int arity();
}
