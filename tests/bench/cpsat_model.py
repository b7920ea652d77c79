"""The weighted shortest common supersequence as an integer model for OR-Tools CP-SAT.

One unit of flow crosses the alignment grid. A diagonal arc shares a letter between the motifs and
spends its regret from each budget; the other arcs are free. Without the two budgets the linear
relaxation is integral, so CP-SAT starts from a strong bound.
"""

import math
from collections import defaultdict
from dataclasses import dataclass

from ortools.sat.python import cp_model

Matrix = list[list[float]]  # [position][letter]: counts or probabilities
Node = tuple[int, int]

TOLERANCE_BITS = 1e-9
UNITS_PER_BIT = 2**36  # rounding 100 positions stays within the tolerance


@dataclass(frozen=True)
class Motif:
    regrets: list[dict[int, int]]  # [position]: each affordable letter's regret
    budget: int


@dataclass(frozen=True)
class Outcome:
    """Bounds on the length, which are 0 if there is no answer, and the time in the solver."""

    least: int
    most: int
    seconds: float


def prepare(matrix: Matrix, flag: str, value: float) -> Motif:
    bits = math.log2(value) + TOLERANCE_BITS
    if flag == "-z":
        bits += sum(math.log2(max(column) / sum(column)) for column in matrix)
    budget = round(bits * UNITS_PER_BIT)
    regrets = []
    for column in matrix:
        possible = {
            letter: round(math.log2(max(column) / count) * UNITS_PER_BIT)
            for letter, count in enumerate(column)
            if count > 0
        }
        regrets.append({letter: cost for letter, cost in possible.items() if cost <= budget})
    return Motif(regrets, budget)


def build_model(first: Motif, second: Motif) -> cp_model.CpModel:
    model = cp_model.CpModel()
    end = (len(first.regrets), len(second.regrets))
    outflow: dict[Node, list[cp_model.LinearExprT]] = defaultdict(list)
    shared, spent_first, spent_second = [], [], []

    def add_arc(tail: Node, head: Node) -> cp_model.IntVar:
        arc = model.new_bool_var("")
        outflow[tail].append(arc)
        outflow[head].append(-arc)
        return arc

    for i in range(end[0] + 1):
        for j in range(end[1] + 1):
            if i < end[0]:
                add_arc((i, j), (i + 1, j))
            if j < end[1]:
                add_arc((i, j), (i, j + 1))
            if i < end[0] and j < end[1]:
                for letter in sorted(first.regrets[i].keys() & second.regrets[j].keys()):
                    arc = add_arc((i, j), (i + 1, j + 1))
                    shared.append(arc)
                    spent_first.append(first.regrets[i][letter] * arc)
                    spent_second.append(second.regrets[j][letter] * arc)

    for node, arcs in outflow.items():
        model.add(sum(arcs) == (node == (0, 0)) - (node == end))
    model.add(sum(spent_first) <= first.budget)
    model.add(sum(spent_second) <= second.budget)
    model.minimize(sum(end) - sum(shared))
    return model


def solve(first: Motif, second: Motif, time_limit: float) -> Outcome:
    if first.budget < 0 or second.budget < 0:
        return Outcome(0, 0, 0.0)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    # These three halve CP-SAT's time on JASPAR pairs.
    solver.parameters.linearization_level = 2
    solver.parameters.cp_model_presolve = False
    solver.parameters.cp_model_probing_level = 0
    solver.parameters.max_time_in_seconds = time_limit
    status = solver.solve(build_model(first, second))
    if status == cp_model.UNKNOWN:
        widths = (len(first.regrets), len(second.regrets))
        return Outcome(max(widths), sum(widths), solver.wall_time)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise RuntimeError(f"CP-SAT ended with {solver.status_name(status)}")
    return Outcome(
        round(solver.best_objective_bound), round(solver.objective_value), solver.wall_time
    )
