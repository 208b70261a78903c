import numpy as np


def sign_changes(table):
    """By Routh's theorem, as many as there are roots with a positive real part."""
    signs = np.sign(table[:, 0])
    return int((signs[:-1] * signs[1:] < 0).sum())
