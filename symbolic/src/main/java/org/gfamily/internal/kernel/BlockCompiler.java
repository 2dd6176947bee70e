package org.gfamily.internal.kernel;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.internal.expr.Expr;
import org.gfamily.internal.expr.Op;
import org.gfamily.internal.kernel.BlockCode.Output;
import org.gfamily.internal.kernel.Fusion.Pass;

/** Orders the passes over a block, and gives them registers, each reused as soon as it is free. */
final class BlockCompiler {
  private final FlatGraph graph;
  private final Fusion fusion;
  private final Map<Expr, Pass> passes = new HashMap<>();
  private final Multiset<Expr> readsLeft = HashMultiset.create();
  private final Set<Expr> dataTerms = new LinkedHashSet<>();
  private final Map<Expr, Integer> registers = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private int registerCount = BlockCode.FIRST_DATA;

  BlockCompiler(FlatGraph graph, ScalarCode scalars) {
    this.graph = graph;
    fusion = new Fusion(graph, scalars);
  }

  BlockCode compile() {
    dataTerms.addAll(graph.columns());
    choosePasses();
    int dataRegisterCount = dataTerms.size();
    dataTerms.forEach(term -> registers.put(term, registerCount++));
    ImmutableList.Builder<Instruction> data = ImmutableList.builder();
    dataTerms.forEach(term -> data.addAll(instructionsFor(term)));
    ImmutableList<Output> outputs =
        graph.outputs().stream().map(this::output).collect(ImmutableList.toImmutableList());
    int passCount = outputs.stream().mapToInt(output -> output.instructions().size() + 1).sum();
    return new BlockCode(
        registerCount, dataRegisterCount, graph.columns().size(), data.build(), outputs, passCount);
  }

  /** Works down from the outputs, so that a node fused into all its users gets no pass. */
  private void choosePasses() {
    graph.outputs().forEach(output -> read(output, true));
    for (Expr node : graph.nodes().reverse()) {
      if (node.op() == Op.VARIABLE && graph.variesByRow(node)) {
        continue;
      }
      if (readsLeft.contains(node) && !passes.containsKey(node)) {
        Pass pass = fusion.passFor(node);
        pass.results().forEach(result -> passes.put(result, pass));
        pass.operands().forEach(operand -> read(operand, graph.dependsOnParameter(node)));
      }
    }
  }

  private void read(Expr node, boolean onEachCall) {
    readsLeft.add(node);
    if (onEachCall && !graph.dependsOnParameter(node)) {
      dataTerms.add(node);
    }
  }

  private Output output(Expr node) {
    ImmutableList<Instruction> instructions = instructionsFor(node);
    int register = registerOf(node);
    release(node);
    return new Output(
        instructions,
        register,
        ImmutableList.of(fixed(Opcode.SUM, BlockCode.PARTIAL_SUMS, register, 0)),
        ImmutableList.of(
            fixed(Opcode.PRODUCT, BlockCode.WEIGHTED, register, BlockCode.WEIGHTS),
            fixed(Opcode.SUM, BlockCode.PARTIAL_SUMS, BlockCode.WEIGHTED, 0)));
  }

  private Instruction fixed(Opcode opcode, int target, int a, int b) {
    return new Instruction(opcode, target, a, b, 0, 0, fusion.one(), fusion.nothing(), null);
  }

  /** Returns the passes that a node still needs, depth first. */
  private ImmutableList<Instruction> instructionsFor(Expr root) {
    ImmutableList.Builder<Instruction> instructions = ImmutableList.builder();
    Deque<Expr> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Pass pass = passes.get(pending.getFirst());
      Expr missing =
          pass == null
              ? null
              : pass.operands().stream()
                  .filter(passes::containsKey)
                  .max(Expr::compareTo)
                  .orElse(null);
      if (missing != null) {
        pending.push(missing);
        continue;
      }
      pending.pop();
      if (pass != null) {
        pass.results().forEach(passes::remove);
        instructions.add(allocate(pass));
      }
    }
    return instructions.build();
  }

  private Instruction allocate(Pass pass) {
    int[] operands = new int[4];
    for (int i = 0; i < pass.operands().size(); i++) {
      operands[i] = registerOf(pass.operands().get(i));
    }
    pass.operands().forEach(this::release);
    for (Expr result : pass.results()) {
      registers.computeIfAbsent(result, unused -> free.isEmpty() ? registerCount++ : free.pop());
    }
    Expr first = pass.results().get(0);
    return new Instruction(
        pass.opcode(),
        registerOf(first),
        operands[0],
        operands[1],
        operands[2],
        operands[3],
        pass.s(),
        pass.t(),
        pass.opcode() == Opcode.CALL ? new BoundCall(graph.callOf(first), this::registerOf) : null);
  }

  private void release(Expr node) {
    readsLeft.remove(node);
    if (!readsLeft.contains(node) && !dataTerms.contains(node)) {
      free.push(registerOf(node));
    }
  }

  private int registerOf(Expr node) {
    return requireNonNull(registers.get(node));
  }
}
