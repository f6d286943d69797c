"""Mark price methods. Each proposes candidates, which the market then checks against the bounds."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from statistics import median

from .refusal import require
from .rounding import round_down
from .sources import Median, Moment, Oracle, Source


class MarkPriceMethod:
    """The base class hears everything and proposes nothing."""

    def validate(self, product: str) -> None:
        pass

    def on_trade(self, now: Fraction, price: Fraction, size: Fraction) -> None:
        pass

    def on_book(self, moment: Moment, price: Fraction | None = None) -> None:
        pass

    def oracle(self, name: str) -> Oracle | None:
        return None

    def take_candidate(self, moment: Moment) -> Fraction | None:
        raise NotImplementedError


@dataclass
class LastTrade(MarkPriceMethod):
    def take_candidate(self, moment: Moment) -> Fraction | None:
        return moment.new_traded_price


@dataclass
class Composite(MarkPriceMethod):
    kind: str
    sources: list[Source]

    def validate(self, product: str) -> None:
        names = {
            source.name if isinstance(source, Oracle) else type(source) for source in self.sources
        }
        valid = 0 < len(names) == len(self.sources) and all(s.is_valid() for s in self.sources)
        require(valid and product == "future", "invalid-mark-price-method")

    def on_trade(self, now: Fraction, price: Fraction, size: Fraction) -> None:
        for source in self.sources:
            source.on_trade(now, price, size)

    def on_book(self, moment: Moment, price: Fraction | None = None) -> None:
        for source in self.sources:
            source.on_book(moment, price)

    def oracle(self, name: str) -> Oracle | None:
        return next((s for s in self.sources if isinstance(s, Oracle) and s.name == name), None)

    def take_candidate(self, moment: Moment) -> Fraction | None:
        # The median source goes last, since it reads the others.
        for source in sorted(self.sources, key=lambda source: isinstance(source, Median)):
            source.refresh(moment, self.sources)
        fresh = [(s.weight, s.value) for s in self.sources if s.is_fresh(moment.now)]
        if self.kind == "median":
            return round_down(median(value for _, value in fresh), moment.unit) if fresh else None
        total = sum(weight for weight, _ in fresh)
        if total == 0:
            return None
        terms = (round_down(value * weight / total, moment.unit) for weight, value in fresh)
        return sum(terms, Fraction(0)) or None  # Rounding can leave nothing, which is no price.
