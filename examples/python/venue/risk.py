"""Risk models: how far a price may move over a horizon, and what a position may lose."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from statistics import NormalDist
from typing import Union

from .refusal import require

YEAR_SECONDS = 365.25 * 24 * 3600
NORMAL = NormalDist()


@dataclass(frozen=True)
class LogNormal:
    mu: Fraction
    sigma: Fraction
    r: Fraction
    tau: Fraction
    risk_aversion: Fraction

    def validate(self) -> None:
        valid = self.sigma > 0 and self.tau > 0 and 0 < self.risk_aversion < 1
        require(valid, "invalid-risk-model")

    def price_range(
        self, reference: Fraction, horizon: Fraction, probability: Fraction
    ) -> tuple[Fraction, Fraction]:
        years = horizon / YEAR_SECONDS
        drift = (self.mu - self.sigma**2 / 2) * years
        # The tail keeps its digits as a float, where a probability near 1 would not.
        z = -NORMAL.inv_cdf(float((1 - probability) / 2))
        spread = z * self.sigma * math.sqrt(years)
        down, up = math.exp(drift - spread), math.exp(drift + spread)
        return reference * Fraction(down), reference * Fraction(up)

    def risk_factors(self) -> tuple[Fraction, Fraction]:
        """The expected shortfall of a long position, and of a short one."""
        tail = float(self.risk_aversion)
        quantile, spread = NORMAL.inv_cdf(tail), self.sigma * math.sqrt(self.tau)
        growth = math.exp(self.mu * self.tau)
        long = 1 - growth * NORMAL.cdf(quantile - spread) / tail
        short = growth * NORMAL.cdf(quantile + spread) / tail - 1
        return Fraction(long), Fraction(short)


@dataclass(frozen=True)
class Simple:
    max_move_up: Fraction
    max_move_down: Fraction
    long_factor: Fraction
    short_factor: Fraction

    def validate(self) -> None:
        require(min(self.max_move_up, *self.risk_factors()) >= 0, "invalid-risk-model")

    def price_range(
        self, reference: Fraction, horizon: Fraction, probability: Fraction
    ) -> tuple[Fraction, Fraction]:
        return max(reference - abs(self.max_move_down), Fraction(0)), reference + self.max_move_up

    def risk_factors(self) -> tuple[Fraction, Fraction]:
        return self.long_factor, self.short_factor


RiskModel = Union[LogNormal, Simple]
