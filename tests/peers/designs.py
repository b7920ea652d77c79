"""The motifs under test, and the sites that wscs designs for them."""

import csv
import gzip
import itertools
import os
import random
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from Bio import motifs as biopython_motifs

LETTERS = "ACGT"
MOST_PAIRS = 630
UNIFORM = (0.25, 0.25, 0.25, 0.25)
AT_RICH = (0.3, 0.2, 0.2, 0.3)
LOPSIDED = (0.34, 0.17, 0.21, 0.28)

MOTIF_FILE = Path(os.environ["PEER_MOTIFS"])


def read_motifs():
    opener = gzip.open if MOTIF_FILE.suffix == ".gz" else open
    with opener(MOTIF_FILE, "rt") as text:
        return {motif.matrix_id: motif for motif in biopython_motifs.parse(text, "jaspar")}


def counts_of(motif):
    """[position][letter]"""
    return np.array([motif.counts[letter] for letter in LETTERS]).T


def spell(background):
    return ",".join(f"{share:.12g}" for share in background)


def run_wscs(*arguments):
    """The rows of the TSV."""
    command = [os.environ["WSCS"], *map(str, arguments), "--quiet", "--tsv", "-"]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return list(csv.DictReader(output.splitlines(), delimiter="\t"))


@dataclass(frozen=True)
class Site:
    motif: str
    sequence: str
    start: int  # from 1, and the lower end on either strand
    end: int
    strand: str
    letters: str
    score: float
    rel_score: float
    pvalue: float


def site_of(row, number):
    places = [int(place) for place in row[f"positions{number}"].split(",")]
    assert places == list(range(places[0], places[-1] + 1)), f"a broken site: {row}"
    return Site(
        motif=row[f"id{number}"],
        sequence=row["sequence"],
        start=places[0],
        end=places[-1],
        strand=row["strand2"] if number == 2 else "+",
        letters=row[f"site{number}"],
        score=float(row[f"score{number}"]),
        rel_score=float(row[f"rel_score{number}"]),
        pvalue=float(row[f"pvalue{number}"]),
    )


def design_sites(path, ids, *options):
    """Both sites of each contiguous design, for all the pairs or a fixed sample of them."""
    pairs = list(itertools.combinations(ids, 2))
    pairs = random.Random(1).sample(pairs, min(len(pairs), MOST_PAIRS))
    with tempfile.NamedTemporaryFile("w") as listed:
        listed.writelines(f"{first}\t{second}\n" for first, second in pairs)
        listed.flush()
        rows = run_wscs(
            "solve", path, "--pairs", listed.name, "--contiguous", "--strand", "both", *options
        )
    sites = [site_of(row, number) for row in rows if row["status"] == "ok" for number in (1, 2)]
    assert len(sites) >= 400, f"only {len(sites)} sites to check"
    assert any(site.strand == "-" for site in sites), "no site on the reverse strand"
    return sites
