"""Joins shards in order. Every TSV shard starts with the header, which is kept once."""

import shutil
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    snakemake: Any = None  # Snakemake defines it before this script runs


def gather(shards: list[str], target: str, has_header: bool) -> None:
    with open(target, "wb") as joined:
        for path in shards:
            with open(path, "rb") as shard:
                if has_header and joined.tell() > 0:
                    shard.readline()
                shutil.copyfileobj(shard, joined)


def remove_drafts(directory: Path) -> None:
    """A killed wscs leaves its unfinished files. Every shard is done, so none is in use."""
    for draft in directory.glob(".wscs-??????"):
        draft.unlink(missing_ok=True)


with open(snakemake.log[0], "w") as log:
    try:
        gather(snakemake.input, snakemake.output[0], snakemake.wildcards.kind == "tsv")
        remove_drafts(Path(snakemake.input[0]).parent)
    except OSError as error:
        print(error, file=log)
        sys.exit(1)
