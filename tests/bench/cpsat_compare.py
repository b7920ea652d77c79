"""Solve pairs of a motif file with CP-SAT and with wscs, and fail if a length differs.

Prints: pairs, pairs that CP-SAT solved to optimality, and each solver's mean seconds. The file is
read here, not by wscs, so that the two share nothing.
"""

import argparse
import random
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from cpsat_model import Matrix, prepare, solve


@dataclass(frozen=True)
class Record:
    text: str
    matrix: Matrix


def read_jaspar(text: str) -> list[Record]:
    records = []
    for record in re.findall(r"^>.*\n[^>]*", text, re.MULTILINE):
        rows = re.findall(r"^\s*[ACGT]\s*\[(.*)\]", record, re.MULTILINE)
        columns = zip(*(row.split() for row in rows), strict=True)
        records.append(Record(record, [list(map(float, column)) for column in columns]))
    return records


def read_instance(text: str) -> list[Matrix]:
    return [
        [list(map(float, line.split())) for line in motif.strip().splitlines()[2:]]
        for motif in text.split("\nMOTIF")[1:]
    ]


def draw_pairs(text: str, count: int) -> list[tuple[str, list[Matrix]]]:
    """Each pair as a file for wscs and as matrices. A MEME file is one generated instance."""
    if text.startswith("MEME"):
        return [(text, read_instance(text))]
    records = read_jaspar(text)
    rng = random.Random(1)
    pairs = [rng.sample(records, 2) for _ in range(count)]
    return [(a.text.rstrip() + "\n" + b.text, [a.matrix, b.matrix]) for a, b in pairs]


def run_wscs(time_pairs: str, flag: str, value: str, text: str) -> tuple[int, float]:
    command = [time_pairs, "auto", flag, value, "-"]
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True)
    _, _, _, seconds, length, _ = done.stdout.split()
    return int(length), float(seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="bracketed JASPAR, or a generated instance")
    parser.add_argument("--time-pairs", required=True, help="path of the time_pairs program")
    parser.add_argument("--pairs", type=int, default=1, help="size of the sample")
    parser.add_argument("--time-limit", type=float, default=10, help="seconds for each pair")
    threshold = parser.add_mutually_exclusive_group(required=True)
    threshold.add_argument("-z")
    threshold.add_argument("--fold")
    args = parser.parse_args()
    flag, value = ("-z", args.z) if args.z else ("--fold", args.fold)

    outcomes, wscs_seconds = [], []
    for text, matrices in draw_pairs(args.file.read_text(encoding="utf-8"), args.pairs):
        length, seconds = run_wscs(args.time_pairs, flag, value, text)
        first, second = (prepare(matrix, flag, float(value)) for matrix in matrices)
        outcome = solve(first, second, args.time_limit)
        if not outcome.least <= length <= outcome.most:
            sys.exit(f"{flag} {value}: wscs gives length {length}, CP-SAT {outcome}, for\n{text}")
        outcomes.append(outcome)
        wscs_seconds.append(seconds)
    proved = sum(outcome.least == outcome.most for outcome in outcomes)
    print(len(outcomes), proved, mean(outcome.seconds for outcome in outcomes), mean(wscs_seconds))


if __name__ == "__main__":
    main()
