"""The price monitoring engine: a history of mark prices, and the bounds that follow from it."""

from __future__ import annotations

from bisect import bisect_right
from fractions import Fraction
from statistics import mean

from .risk import RiskModel
from .rounding import round_down, round_up
from .triggers import Bound, Breach, Trigger, in_checking_order


class PriceHistory:
    """One entry for each past instant: the mean of that instant's prices."""

    def __init__(self, now: Fraction) -> None:
        self.now = now
        self.times: list[Fraction] = []
        self.means: list[Fraction] = []
        self.present: list[Fraction] = []

    def record(self, price: Fraction) -> None:
        self.present.append(price)

    def advance(self, now: Fraction) -> None:
        if now > self.now and self.present:
            self.times.append(self.now)
            self.means.append(mean(self.present))
            self.present = []
        self.now = now

    def reference(self, horizon: Fraction) -> Fraction | None:
        if not self.times:
            return self.present[0] if self.present else None
        old_enough = bisect_right(self.times, self.now - horizon)
        return self.means[max(old_enough - 1, 0)]

    def is_empty(self) -> bool:
        return not (self.times or self.present)


class PriceMonitor:
    def __init__(
        self,
        triggers: list[Trigger],
        model: RiskModel,
        tick: Fraction,
        unit: Fraction,
        now: Fraction,
    ) -> None:
        self.triggers = triggers
        self.model = model
        self.tick = tick
        self.unit = unit
        self.history = PriceHistory(now)
        self.active = in_checking_order(triggers)

    def restart(self, price: Fraction | None) -> None:
        """Switches every trigger on, and starts a new history from the price."""
        self.active = in_checking_order(self.triggers)
        self.history = PriceHistory(self.history.now)
        if price is not None:
            self.history.record(price)

    def update(self, triggers: list[Trigger], model: RiskModel, mark: Fraction | None) -> bool:
        """Takes new parameters, and says whether they changed enough for a restart."""
        before = in_checking_order(self.triggers), self.model
        changed = (in_checking_order(triggers), model) != before
        self.triggers, self.model = triggers, model
        if changed:
            self.restart(mark)
        return changed

    def bounds(self) -> list[Bound]:
        """As market data shows them."""
        return [self._shown(bound) for bound in self._exact_bounds()]

    def check(self, prices: list[Fraction], least_horizon: Fraction = Fraction(0)) -> Breach | None:
        """The first bound broken by the first price that breaks one. Changes nothing."""
        # A mark price may lie between ticks, so the exact range decides.
        bounds = [b for b in self._exact_bounds() if b.trigger.horizon >= least_horizon]
        for price in prices:
            for bound in bounds:
                if not bound.min <= price <= bound.max:
                    return Breach(self._shown(bound), price)
        return None

    def _exact_bounds(self) -> list[Bound]:
        bounds = []
        for trigger in self.active:
            reference = self.history.reference(trigger.horizon)
            if reference is not None:
                low, high = trigger.price_range(reference, self.model)
                bounds.append(Bound(trigger, reference, low, high))
        return bounds

    def _shown(self, bound: Bound) -> Bound:
        inwards = round_up(bound.min, self.tick), round_down(bound.max, self.tick)
        return Bound(bound.trigger, round_down(bound.reference, self.unit), *inwards)
