"""FIMO finds the sites of --contiguous --pvalue where wscs puts them.

FIMO rounds each log-odds to a whole number of steps, so it may put a site that is near the
threshold on the wrong side. Each of its p-values must be one that this rounding can explain.
"""

import tempfile
from collections import defaultdict
from pathlib import Path

import numpy as np
from designs import AT_RICH, UNIFORM, counts_of, design_sites, read_motifs, spell
from exact import MOST_COLUMNS, Distribution, log_odds
from pymemesuite.common import Alphabet, Array, Background, MotifFile, Sequence
from pymemesuite.fimo import FIMO

PVALUE = 1e-4
PSEUDOCOUNT = 0.1  # the default of both programs
FINE_STEPS = 50_000  # FIMO's own number is 1,000
SLACK = 1e-5  # for printed digits
BUILT_IN = tuple(Background.from_nrdb(Alphabet.dna()).frequencies)[:4]


def even_counts(motif):
    """MEME's format has one number of sites for a whole motif."""
    counts = counts_of(motif)
    totals = counts.sum(axis=1, keepdims=True)
    return counts / totals * round(totals.mean())


def write_meme(path, matrices):
    lines = ["MEME version 4", "", "ALPHABET= ACGT", "", "strands: + -"]
    for name, counts in matrices.items():
        sites = counts[0].sum()
        shape = f"alength= 4 w= {len(counts)} nsites= {round(sites)}"
        lines += ["", f"MOTIF {name}", f"letter-probability matrix: {shape}"]
        lines += [" ".join(f"{cell:.15f}" for cell in row) for row in counts / sites]
    path.write_text("\n".join(lines) + "\n")


def scan(pssm, sites, threshold):
    """FIMO's match at each site's place and strand, or None."""
    # pymemesuite leaves out a sequence's last window, so each gets one more letter.
    sequences = [Sequence(site.sequence + "A", name=b"%d" % i) for i, site in enumerate(sites)]
    pattern = FIMO(both_strands=True, threshold=threshold).score_pssm(pssm, sequences)
    found = {
        (int(match.source.name), *sorted([match.start, match.stop]), match.strand): (
            match.sequence,
            match.score,
            match.pvalue,
        )
        for match in pattern.matched_elements
    }
    return [found.get((i, site.start, site.end, site.strand)) for i, site in enumerate(sites)]


def check_rounding(site, match, pssm, truth):
    """A word's rounded score is off by at most half a step a column, so two words can change
    places only if they are within a step a column."""
    letters, score, pvalue = match
    blur = pssm.width / pssm.scale
    assert letters == site.letters, site
    assert abs(score - site.score) <= blur / 2 + SLACK, (site, score)
    exact_score = truth.score(site.letters)
    assert truth.pvalue(exact_score) <= site.pvalue * (1 + SLACK) <= PVALUE * (1 + SLACK), site
    low, high = truth.pvalue(exact_score + blur), truth.pvalue(exact_score - blur)
    assert low * (1 - SLACK) <= pvalue <= high * (1 + SLACK), (site, low, pvalue, high)


def find_missed(pssm, sites, truth):
    """The sites that FIMO does not report, each with the p-value that it gives them."""
    reported, loosely = scan(pssm, sites, PVALUE), scan(pssm, sites, 2 * PVALUE)
    missed = []
    for site, found, match in zip(sites, reported, loosely, strict=True):
        assert match, f"FIMO sees nothing at {site}"
        check_rounding(site, match, pssm, truth)
        if not found:
            missed.append((site, match[2]))
    return missed


def read_for_fimo(path, matrices, background):
    """pymemesuite's reader shares a pseudocount out by MEME's built-in background, whatever the
    file says. For any other background, the pseudocount is added to the counts first."""
    pseudocount = PSEUDOCOUNT
    if background != BUILT_IN:
        shares = PSEUDOCOUNT * np.array(background)
        matrices, pseudocount = {name: counts + shares for name, counts in matrices.items()}, 0
    write_meme(path, matrices)
    with MotifFile(path, pseudocount=pseudocount) as motifs:
        return {motif.accession.decode(): motif for motif in motifs}


def check(path, matrices, background):
    write_meme(path, matrices)
    sites = design_sites(path, matrices, "--pvalue", PVALUE, "--background", spell(background))
    by_motif = defaultdict(list)
    for site in sites:
        by_motif[site.motif].append(site)

    motifs = read_for_fimo(path, matrices, background)
    frequencies = Background(Alphabet.dna(), Array(background))
    notes = []
    for name, own_sites in by_motif.items():
        truth = Distribution(log_odds(matrices[name], PSEUDOCOUNT, background), background)
        for site, pvalue in find_missed(motifs[name].build_pssm(frequencies), own_sites, truth):
            finer = motifs[name].build_pssm(frequencies, range=FINE_STEPS)
            verdict = "missed" if find_missed(finer, [site], truth) else "found"
            notes.append(
                f"  {name} {site.letters}: p = {site.pvalue:.6g}, which FIMO makes {pvalue:.6g}; "
                f"{verdict} with {FINE_STEPS} steps"
            )

    found = f"FIMO reports {len(sites) - len(notes)} of {len(sites)} sites"
    print(f"--background {spell(background)}: {found}", *notes, sep="\n")


def main():
    motifs = read_motifs().items()
    matrices = {name: even_counts(motif) for name, motif in motifs if len(motif) <= MOST_COLUMNS}
    with tempfile.TemporaryDirectory() as directory:
        for background in (UNIFORM, AT_RICH, BUILT_IN):
            check(Path(directory, "motifs.meme"), matrices, background)


if __name__ == "__main__":
    main()
