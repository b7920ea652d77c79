"""Biopython finds the sites of --contiguous --rel-score where wscs puts them, with its scores."""

from Bio.Seq import Seq
from designs import LETTERS, LOPSIDED, MOTIF_FILE, UNIFORM, design_sites, read_motifs, spell

PSEUDOCOUNT = 0.8  # wscs's default
SLACK = 1e-5  # bits: Biopython's scores are floats of 32 bits


def make_pssm(motif, background):
    frequencies = dict(zip(LETTERS, background, strict=True))
    pseudocounts = {letter: PSEUDOCOUNT * share for letter, share in frequencies.items()}
    return motif.counts.normalize(pseudocounts).log_odds(frequencies)


def check_site(site, pssm, rel_score):
    """Returns by how much the two scores differ."""
    span = pssm.max - pssm.min
    sequence = Seq(site.sequence + "N")  # the search fails on a sequence of the motif's length
    hits = dict(pssm.search(sequence, pssm.min + rel_score * span - SLACK, both=True))
    # Biopython counts from 0, and back from the end for the reverse strand.
    place = site.start - 1 - (len(sequence) if site.strand == "-" else 0)
    assert place in hits, f"Biopython does not find {site}"
    score = float(hits[place])
    assert abs(score - site.score) <= SLACK, (site, score)
    assert abs((score - pssm.min) / span - site.rel_score) <= SLACK, (site, score)
    return abs(score - site.score)


def main():
    motifs = read_motifs()
    for rel_score, background in [(0.8, UNIFORM), (0.9, LOPSIDED)]:
        options = ["--rel-score", str(rel_score), "--background", spell(background)]
        sites = design_sites(MOTIF_FILE, motifs, *options)
        pssms = {name: make_pssm(motif, background) for name, motif in motifs.items()}
        furthest = max(check_site(site, pssms[site.motif], rel_score) for site in sites)
        print(
            f"{' '.join(options)}: Biopython finds all {len(sites)} sites, "
            f"with scores within {furthest:.1e} bits"
        )


if __name__ == "__main__":
    main()
