"""P-values from their definition: every word, as a pair of half words."""

import numpy as np
from designs import LETTERS

TIE = 1e-9  # bits
MOST_COLUMNS = 22


def log_odds(counts, pseudocount, background):
    background = np.array(background)
    padded = counts + pseudocount * background
    return np.log2(padded / padded.sum(axis=1, keepdims=True) / background)


def list_words(matrix, background):
    """The scores of all words, falling, with their chances and their numbers in base 4."""
    scores, chances = np.zeros(1), np.ones(1)
    for column in matrix:
        scores = np.add.outer(scores, column).ravel()
        chances = np.multiply.outer(chances, background).ravel()
    order = np.argsort(-scores, kind="stable")
    return scores[order], chances[order], order


def word_of(number, width):
    return "".join(LETTERS[number >> 2 * place & 3] for place in reversed(range(width)))


class Distribution:
    def __init__(self, matrix, background):
        self.matrix = matrix
        self.middle = len(matrix) // 2
        self.left, self.chances, self.left_words = list_words(matrix[: self.middle], background)
        self.right, chances, self.right_words = list_words(matrix[self.middle :], background)
        self.losses = -self.right
        self.tails = np.concatenate([[0], np.cumsum(chances, dtype=np.longdouble)]).astype(float)

    def score(self, word):
        columns = zip(self.matrix, word, strict=True)
        return sum(column[LETTERS.index(letter)] for column, letter in columns)

    def partners(self, score):
        """For each left half, how many right halves bring it to `score` or more."""
        return np.searchsorted(self.losses, self.left - score, side="right")

    def pvalue(self, score):
        return float((self.chances * self.tails[self.partners(score - TIE)]).sum())

    def word(self, left, right):
        return word_of(self.left_words[left], self.middle) + word_of(
            self.right_words[right], len(self.matrix) - self.middle
        )

    def neighbours(self, score):
        """The worst word that reaches `score` and the best that does not."""
        partners = self.partners(score)
        padded = np.concatenate([[np.inf], self.right, [-np.inf]])
        above = np.argmin(self.left + padded[partners])
        below = np.argmax(self.left + padded[partners + 1])
        return self.word(above, partners[above] - 1), self.word(below, partners[below])

    def boundary(self, pvalue):
        """The worst word with at most this p-value, and the next one. None if no word has."""
        low, high = self.left[-1] + self.right[-1], self.left[0] + self.right[0]
        if self.pvalue(high) > pvalue:
            return None
        while high - low > TIE / 10:
            middle = (low + high) / 2
            low, high = (low, middle) if self.pvalue(middle) <= pvalue else (middle, high)
        return self.neighbours(high)
