package org.gfamily.internal.numeric.kernel;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.kernel.BlockCode.Output;
import org.gfamily.internal.numeric.kernel.Fusion.Pass;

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
    int passCount = outputs.stream().mapToInt(output -> output.sum().length()).sum();
    return new BlockCode(
        registerCount,
        dataRegisterCount,
        graph.columns().size(),
        new Routine(data.build()),
        outputs,
        passCount);
  }

  /** Works down from the outputs, so that a node fused into all its users gets no pass. */
  private void choosePasses() {
    for (Expr output : graph.outputs()) {
      fusion.lastPassFor(output).operands().forEach(operand -> read(operand, true));
    }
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
    Pass last = fusion.lastPassFor(node);
    List<Instruction> instructions = new ArrayList<>();
    last.operands().forEach(operand -> instructions.addAll(instructionsFor(operand)));
    int[] operands = consume(last);
    instructions.add(instruction(last.opcode(), BlockCode.RESULT, operands, last));
    Routine values = new Routine(instructions);
    instructions.set(
        instructions.size() - 1, instruction(Opcode.SUM, BlockCode.RESULT, operands, last));
    return new Output(values, new Routine(instructions));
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
    int[] operands = consume(pass);
    for (Expr result : pass.results()) {
      registers.computeIfAbsent(result, unused -> free.isEmpty() ? registerCount++ : free.pop());
    }
    return instruction(pass.opcode(), registerOf(pass.results().get(0)), operands, pass);
  }

  /** Returns the registers of a pass's operands, and frees those that it is the last to read. */
  private int[] consume(Pass pass) {
    int[] operands =
        Arrays.copyOf(pass.operands().stream().mapToInt(this::registerOf).toArray(), 4);
    pass.operands().forEach(this::release);
    return operands;
  }

  private Instruction instruction(Opcode opcode, int target, int[] operands, Pass pass) {
    BoundCall call =
        opcode == Opcode.CALL
            ? new BoundCall(graph.callOf(pass.results().get(0)), this::registerOf)
            : null;
    return new Instruction(
        opcode,
        target,
        operands[0],
        operands[1],
        operands[2],
        operands[3],
        pass.s(),
        pass.t(),
        call);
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
