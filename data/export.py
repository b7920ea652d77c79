#!/usr/bin/env python3
"""Writes the example motifs of this directory from the pyjaspar package."""

import gzip
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from pyjaspar import jaspardb

RELEASE = "JASPAR2024"
CREDIT = "From JASPAR 2024 CORE, by the JASPAR consortium, under CC BY 4.0."
LETTERS = "ACGT"
MATRICES = """
    MA0035.5 MA0091.2 MA0143.5 MA1115.2 MA0139.2 MA0140.3 MA0142.1 MA0039.5 MA0147.4
    MA0058.4 MA0059.2 MA0106.3 MA0079.5 MA0105.4 MA0107.1 MA0137.4 MA0144.3 MA0099.4
    MA0018.5 MA0102.5 MA0148.5 MA0114.5 MA0112.4 MA0113.4 MA0138.3 MA0083.3 MA0108.3
    MA0024.3 MA0098.4 MA0080.7 MA0002.3 MA0052.5 MA0499.3 MA0069.1 MA0809.3 MA0162.5
"""


@dataclass(frozen=True)
class Motif:
    """A count matrix, a row per position."""

    id: str
    name: str
    counts: list[list[float]]

    @property
    def sites(self) -> int:
        """The highest total of any position."""
        return round(max(map(sum, self.counts)))

    @property
    def probabilities(self) -> list[list[str]]:
        """Precise enough to give the same answers as the counts."""
        return [[f"{count / sum(row):.12f}" for count in row] for row in self.counts]


def fetch() -> Iterator[Motif]:
    """The chosen matrices, in order."""
    database = jaspardb(release=RELEASE)
    for matrix_id in MATRICES.split():
        found = database.fetch_motif_by_id(matrix_id)
        counts = [[found.counts[letter][i] for letter in LETTERS] for i in range(len(found))]
        yield Motif(found.matrix_id, found.name, counts)


def as_jaspar(motifs: list[Motif]) -> Iterator[str]:
    """The bracketed form, which has no place for a comment."""
    for motif in motifs:
        yield f">{motif.id}\t{motif.name}"
        for letter, row in zip(LETTERS, zip(*motif.counts, strict=True), strict=True):
            yield f"{letter}  [{''.join(f' {count:6.10g}' for count in row)} ]"


def as_meme(motifs: list[Motif]) -> Iterator[str]:
    """MEME's minimal format."""
    yield f"MEME version 4\n\n# {CREDIT}\n\nALPHABET= {LETTERS}\n\nstrands: + -\n"
    yield "Background letter frequencies\nA 0.25 C 0.25 G 0.25 T 0.25"
    for motif in motifs:
        yield f"\nMOTIF {motif.id} {motif.name}"
        yield f"letter-probability matrix: alength= 4 w= {len(motif.counts)} nsites= {motif.sites}"
        yield from map(" ".join, motif.probabilities)


def as_meme_xml(motifs: list[Motif]) -> Iterator[str]:
    """The parts of MEME's XML output that describe motifs."""
    add = ElementTree.SubElement
    root = ElementTree.Element("MEME", version="5.0.0")
    alphabet = add(add(root, "training_set"), "alphabet", name="DNA", like="dna")
    for letter, complement in zip(LETTERS, reversed(LETTERS), strict=True):
        add(alphabet, "letter", id=letter, symbol=letter, complement=complement)
    listed = add(root, "motifs")
    for number, motif in enumerate(motifs, 1):
        element = add(listed, "motif", id=f"motif_{number}", name=motif.id, alt=motif.name)
        element.attrib.update(width=str(len(motif.counts)), sites=str(motif.sites))
        matrix = add(add(element, "probabilities"), "alphabet_matrix")
        for row in motif.probabilities:
            array = add(matrix, "alphabet_array")
            for letter, value in zip(LETTERS, row, strict=True):
                add(array, "value", letter_id=letter).text = value
    ElementTree.indent(root, space="")
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<!-- {CREDIT} -->'
    yield ElementTree.tostring(root, encoding="unicode").replace(">\n<value", "><value")


def as_transfac(motifs: list[Motif]) -> Iterator[str]:
    """TRANSFAC, with its fixed columns."""
    yield f"VV  {CREDIT}\nXX\n//"
    for motif in motifs:
        yield f"AC  {motif.id}\nXX\nID  {motif.name}\nXX"
        yield "P0" + "".join(f" {letter:>6}" for letter in LETTERS)
        for position, row in enumerate(motif.counts, 1):
            yield f"{position:02}" + "".join(f" {count:6.10g}" for count in row)
        yield "XX\n//"


def as_table(motifs: list[Motif]) -> Iterator[str]:
    """Probabilities, a line per position."""
    yield f"# {CREDIT}"
    for motif in motifs:
        yield f">{motif.id} {motif.name}"
        yield from map("\t".join, motif.probabilities)


WRITERS: dict[str, Callable[[list[Motif]], Iterator[str]]] = {
    "jaspar.jaspar": as_jaspar,
    "jaspar.meme": as_meme,
    "jaspar.xml": as_meme_xml,
    "jaspar.transfac": as_transfac,
    "jaspar.pwm.gz": as_table,
}


def main() -> None:
    """Rewrites every file."""
    motifs = list(fetch())
    for name, write in WRITERS.items():
        text = "".join(f"{line}\n" for line in write(motifs)).encode()
        packed = gzip.compress(text, mtime=0) if name.endswith(".gz") else text
        Path(__file__).with_name(name).write_bytes(packed)


if __name__ == "__main__":
    main()
