"""Snakemake wrapper for wscs. No shell is involved, so a path may hold any character."""

import re
import shlex
import subprocess
import sys
from contextlib import nullcontext
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    snakemake: Any = None  # Snakemake defines it before this script runs

COMMANDS = ("solve", "lcs", "consensus", "curve")
INPUT_OPTIONS = {"pairs": "--pairs", "background": "--background"}
OUTPUT_OPTIONS = {"fasta": "--output", "tsv": "--tsv", "svg": "--svg"}
EXIT_LIMIT = 3
# The rest of a job's memory is for the motifs, the output buffers and Snakemake itself.
SOLVER_MEMORY_SHARE = 0.75


def as_list(value: Any) -> list[str]:
    return [str(item) for item in (value if isinstance(value, list | tuple) else [value])]


def as_file(path: str) -> str:
    """Keeps a file from being taken for an option or for standard input."""
    return f"./{path}" if path.startswith("-") else path


def named_files(files: Any, kind: str, known: list[str]) -> dict[str, list[str]]:
    """Refuses a file that would be ignored, such as one under a misspelt name."""
    named = {name: as_list(paths) for name, paths in files.items() if paths}
    if set(named) - set(known) or sum(map(len, named.values())) != len(files):
        raise ValueError(f"each {kind} must have one of the names {', '.join(known)}")
    return named


def file_options(named: dict[str, list[str]], options: dict[str, str]) -> list[str]:
    arguments = []
    for name, paths in named.items():
        if len(paths) != 1:
            raise ValueError(f"{name} takes one file, not {len(paths)}")
        arguments += [options[name], as_file(paths[0])]
    return arguments


def extra_options(extra: Any, sharded: bool) -> list[str]:
    """The last of a repeated option wins, so these could silently undo the rule's own."""
    words = shlex.split(extra) if isinstance(extra, str) else as_list(extra)
    reserved = {*OUTPUT_OPTIONS.values(), *(["--shard"] if sharded else [])}
    for word in words:
        if word.partition("=")[0] in reserved or re.match(r"-q*o", word):
            raise ValueError(f"{word} cannot be in params.extra: outputs and shards are the rule's")
    return words


def command_line(job: Any) -> list[str]:
    command = job.params.get("command", "solve")
    if command not in COMMANDS:
        raise ValueError(f"params.command must be one of {', '.join(COMMANDS)}")
    inputs = named_files(job.input, "input", ["motifs", *INPUT_OPTIONS])
    outputs = named_files(job.output, "output", list(OUTPUT_OPTIONS))
    motifs = inputs.pop("motifs", [])
    if len(motifs) not in (1, 2):
        raise ValueError("input.motifs must be one file or two")
    if command == "curve" and "fasta" in outputs:
        raise ValueError("a curve has no FASTA: ask for tsv or svg")

    arguments = ["wscs", command, "--threads", str(job.threads)]
    memory_mb = job.resources.get("mem_mb")
    if isinstance(memory_mb, int | float) and memory_mb > 0:
        arguments += ["--max-memory", str(int(memory_mb * 1e6 * SOLVER_MEMORY_SHARE))]
    if shard := job.params.get("shard"):
        arguments += ["--shard", str(shard)]
    arguments += file_options(inputs, INPUT_OPTIONS) + file_options(outputs, OUTPUT_OPTIONS)
    arguments += extra_options(job.params.get("extra") or "", bool(shard))
    return [*arguments, *map(as_file, motifs)]


def run(job: Any) -> int:
    with open(job.log[0], "w") if job.log else nullcontext(sys.stderr) as log:
        try:
            arguments = command_line(job)
            print(shlex.join(arguments), file=log, flush=True)
            status = subprocess.call(arguments, stdout=subprocess.DEVNULL, stderr=log)
        except FileNotFoundError:
            print("wscs is not on the PATH", file=log)
            return 1
        except ValueError as error:
            print(f"wscs wrapper: {error}", file=log)
            return 2
        if status < 0:
            print(f"wscs was killed by signal {-status}", file=log)
            return 128 - status
    return 0 if status == EXIT_LIMIT and job.params.get("allow_limit") else status


sys.exit(run(snakemake))
