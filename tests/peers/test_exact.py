"""The p-value cut-off falls between the right two words, and reported p-values are never low."""

import tempfile
from pathlib import Path

import numpy as np
from designs import LETTERS, LOPSIDED, UNIFORM, counts_of, read_motifs, run_wscs, spell
from exact import MOST_COLUMNS, TIE, Distribution, log_odds

EXACT_COLUMNS = 20
PSEUDOCOUNT = 0.1
PRINTED_DIGITS = 1e-5
MOST_OVERSTATED = 1.05
MOST_STRICT = 0.99  # past EXACT_COLUMNS, a word with this share of the p-value must still pass


def as_jaspar(name, counts):
    rows = zip(LETTERS, counts.T.tolist(), strict=True)
    return f">{name}\n" + "".join(f"{key} [{' '.join(map(str, row))}]\n" for key, row in rows)


def judge(counts, words, pvalue, background):
    """A row for each word. The consensus of a motif with a certain word can only be that word."""
    with tempfile.TemporaryDirectory() as directory:
        motif_file, word_file = Path(directory, "motif"), Path(directory, "words")
        # Added here, since --pseudocount would make the words uncertain too.
        motif_file.write_text(as_jaspar("motif", counts + PSEUDOCOUNT * np.array(background)))
        certain = [10 * np.eye(4)[[LETTERS.index(letter) for letter in word]] for word in words]
        word_file.write_text("".join(as_jaspar(i, each) for i, each in enumerate(certain)))
        options = ["--pvalue", pvalue, "--pseudocount", 0, "--background", spell(background)]
        return run_wscs("consensus", motif_file, word_file, *options)


def check_motif(name, counts, pvalue, background):
    """Returns the highest ratio of a reported p-value to the true one."""
    truth = Distribution(log_odds(counts, PSEUDOCOUNT, background), background)
    best = "".join(LETTERS[letter] for letter in truth.matrix.argmax(axis=1))
    boundary = truth.boundary(pvalue)
    if boundary is None:
        assert judge(counts, [best], pvalue, background)[0]["status"] == "infeasible", name
        return 1
    last, first_failing = boundary
    if len(counts) > EXACT_COLUMNS:
        last = (truth.boundary(pvalue * MOST_STRICT) or [best])[0]
    steps = np.linspace(truth.score(last), truth.score(best) - TIE, 12)[1:]
    words = [first_failing, last, *(truth.neighbours(score)[0] for score in steps)]
    failing, *passing = judge(counts, words, pvalue, background)
    assert failing["status"] == "infeasible", f"{name} admits {first_failing}"

    highest = 1
    for word, row in zip(words[1:], passing, strict=True):
        assert row["status"] == "ok", f"{name} refuses {word}"
        ratio = float(row["pvalue1"]) / truth.pvalue(truth.score(word))
        assert 1 - PRINTED_DIGITS <= ratio <= MOST_OVERSTATED, f"{name}, {word}: {ratio}"
        assert float(row["pvalue1"]) <= pvalue
        highest = max(highest, ratio)
    return highest


def main():
    matrices = {name: counts_of(motif) for name, motif in read_motifs().items()}
    matrices["wide"] = np.concatenate(list(matrices.values()))[:MOST_COLUMNS]
    matrices = {name: counts for name, counts in matrices.items() if len(counts) <= MOST_COLUMNS}
    for pvalue, background in [(1e-4, UNIFORM), (1e-3, LOPSIDED)]:
        highest = max(check_motif(*each, pvalue, background) for each in matrices.items())
        print(
            f"--pvalue {pvalue:g} --background {spell(background)}: {len(matrices)} cut-offs are "
            f"right; reported p-values are at most {highest - 1:.2%} too high"
        )


if __name__ == "__main__":
    main()
