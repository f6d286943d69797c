"""The order book. It plans trades and makes none, so that they can be checked first."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from .orders import Order
from .rounding import round_down


@dataclass(frozen=True)
class Fill:
    buy: Order
    sell: Order
    price: Fraction
    size: Fraction


class Book:
    def __init__(self, tick: Fraction) -> None:
        self.tick = tick
        # By name, in order of arrival. Sorting on demand is slow, and plainly right.
        self.orders: dict[str, Order] = {}

    def side(self, side: str) -> list[Order]:
        """In price, then time priority."""
        orders = [order for order in self.orders.values() if order.side == side]
        return sorted(orders, key=lambda order: order.limit, reverse=side == "buy")

    def plan(self, order: Order) -> tuple[list[Fill], bool]:
        """The fills of an incoming order, and whether it then meets one of its own party's."""
        fills: list[Fill] = []
        left = order.remaining
        for resting in self.side("sell" if order.side == "buy" else "buy"):
            if left == 0 or not order.accepts(resting.limit):
                break
            if resting.party == order.party:
                return fills, True
            buy, sell = (order, resting) if order.side == "buy" else (resting, order)
            fills.append(Fill(buy, sell, resting.limit, min(left, resting.remaining)))
            left -= fills[-1].size
        return fills, False

    def indicative(self) -> tuple[Fraction, Fraction] | None:
        """The price and the volume at which a crossed book would uncross."""
        prices = sorted({order.limit for order in self.orders.values()})
        bought, sold = self._depth("buy", prices[::-1]), self._depth("sell", prices)
        volumes = {price: min(bought[price], sold[price]) for price in prices}
        most = max(volumes.values(), default=Fraction(0))
        if most == 0:
            return None
        best = [price for price, volume in volumes.items() if volume == most]
        return round_down((min(best) + max(best)) / 2, self.tick), most

    def plan_uncrossing(self) -> list[Fill]:
        indicative = self.indicative()
        if indicative is None:
            return []
        price, volume = indicative
        buys, sells = self.side("buy"), self.side("sell")
        left = {order: order.remaining for order in buys + sells}
        fills = []
        while volume > 0:
            buy, sell = (next(order for order in side if left[order]) for side in (buys, sells))
            size = min(left[buy], left[sell])
            fills.append(Fill(buy, sell, price, size))
            left[buy] -= size
            left[sell] -= size
            volume -= size
        return fills

    def average_price(self, side: str, volume: int) -> Fraction | None:
        """Of the best `volume` on a side, if it has that much."""
        cost, left = Fraction(0), Fraction(volume)
        for order in self.side(side):
            size = min(left, order.remaining)
            cost += size * order.limit
            left -= size
        return cost / volume if left == 0 else None

    def _depth(self, side: str, best_first: list[Fraction]) -> dict[Fraction, Fraction]:
        """How much of a side would trade at each price."""
        levels = dict.fromkeys(best_first, Fraction(0))
        for order in self.orders.values():
            if order.side == side:
                levels[order.limit] += order.remaining
        return dict(zip(levels, accumulate(levels.values())))
