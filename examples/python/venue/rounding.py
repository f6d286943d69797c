"""Prices and times are exact fractions, so every rounding is a call to one of these."""

import math
from fractions import Fraction


def round_down(value: Fraction, step: Fraction) -> Fraction:
    return math.floor(value / step) * step


def round_up(value: Fraction, step: Fraction) -> Fraction:
    return math.ceil(value / step) * step
