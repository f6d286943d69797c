"""The sources of a composite mark price. Two are equal if their settings are."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from fractions import Fraction
from statistics import median

from .book import Book
from .risk import RiskModel
from .rounding import round_down

NO_VALUE = Fraction(0)
MAX_DECAY_POWER = 100


@dataclass(frozen=True)
class Moment:
    """What a source may know of its market."""

    now: Fraction
    frequency: Fraction | None
    unit: Fraction
    new_traded_price: Fraction | None
    book: Book
    model: RiskModel


@dataclass
class Source:
    weight: Fraction
    stale_after: Fraction
    value: Fraction = field(default=NO_VALUE, init=False, compare=False)
    updated_at: Fraction = field(default=Fraction(0), init=False, compare=False)

    def is_valid(self) -> bool:
        settings = (getattr(self, setting.name) for setting in fields(self) if setting.init)
        return all(setting >= 0 for setting in settings if isinstance(setting, Fraction))

    def is_fresh(self, now: Fraction) -> bool:
        return self.value != NO_VALUE and now - self.updated_at <= self.stale_after

    def on_trade(self, now: Fraction, price: Fraction, size: Fraction) -> None:
        pass

    def on_book(self, moment: Moment, price: Fraction | None) -> None:
        pass

    def refresh(self, moment: Moment, sources: list[Source]) -> None:
        """Works out the value, at a mark price update."""

    def _take_mean(self, weighted: list[tuple[Fraction, Fraction]], unit: Fraction) -> None:
        total = sum(weight for weight, _ in weighted)
        if total > 0:
            mean = sum((weight * price for weight, price in weighted), Fraction(0)) / total
            self.value = round_down(mean, unit)


@dataclass
class Oracle(Source):
    name: str


@dataclass
class Trades(Source):
    decay_weight: Fraction
    decay_power: Fraction
    trades: list[tuple[Fraction, Fraction, Fraction]] = field(
        default_factory=list, init=False, compare=False
    )

    def is_valid(self) -> bool:
        return super().is_valid() and self.decay_power <= MAX_DECAY_POWER

    def on_trade(self, now: Fraction, price: Fraction, size: Fraction) -> None:
        self.trades.append((now, price, size))
        self.updated_at = now

    def refresh(self, moment: Moment, sources: list[Source]) -> None:
        trades, self.trades = self.trades, []
        if moment.frequency != 0:
            weighted = [(size * self._decay(time, moment), price) for time, price, size in trades]
            self._take_mean(weighted, moment.unit)

    def _decay(self, time: Fraction, moment: Moment) -> Fraction:
        age = (moment.now - time) / moment.frequency if moment.frequency else Fraction(0)
        return max(Fraction(0), 1 - self.decay_weight * age ** int(self.decay_power))


@dataclass
class BookMid(Source):
    cash_amount: Fraction
    initial_margin_factor: Fraction
    linear_slippage: Fraction
    samples: dict[Fraction, Fraction] = field(default_factory=dict, init=False, compare=False)

    def on_book(self, moment: Moment, price: Fraction | None) -> None:
        if price is None:
            long, short = moment.model.risk_factors()
            bid = self._side_price(moment, "buy", short)
            ask = self._side_price(moment, "sell", long)
            if bid is None or ask is None:
                return
            price = round_down((bid + ask) / 2, moment.unit)
        self.samples[moment.now] = price
        self.updated_at = moment.now

    def refresh(self, moment: Moment, sources: list[Source]) -> None:
        samples, self.samples = self.samples, {}
        times = [time for time in samples if moment.now - time <= (moment.frequency or 0)]
        if times:
            spans = [end - start for start, end in zip(times, [*times[1:], moment.now])]
            weights = spans if len(times) > 1 else [Fraction(1)]
            self._take_mean(list(zip(weights, (samples[t] for t in times))), moment.unit)

    def _side_price(self, moment: Moment, side: str, risk_factor: Fraction) -> Fraction | None:
        best = moment.book.average_price(side, 1)
        margin = self.initial_margin_factor * (self.linear_slippage + risk_factor)
        if best is None or margin <= 0:
            return best
        average = moment.book.average_price(side, max(self.cash_amount / margin // best, 1))
        return None if average is None else round_down(average, moment.unit)


@dataclass
class Median(Source):
    def refresh(self, moment: Moment, sources: list[Source]) -> None:
        others = [other for other in sources if other is not self and other.is_fresh(moment.now)]
        if others:
            self.value = round_down(median(other.value for other in others), moment.unit)
            self.updated_at = max(other.updated_at for other in others)
