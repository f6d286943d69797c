"""Orders, and what makes one well formed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction

from .refusal import require

NETWORK = "network"


@dataclass(eq=False)
class Order:
    name: str
    party: str
    side: str
    price: Fraction | None
    size: Fraction
    remaining: Fraction
    time_in_force: str
    expires_at: Fraction | None
    post_only: bool

    @property
    def is_immediate(self) -> bool:
        return self.time_in_force in ("IOC", "FOK")

    @property
    def is_valid_in_auction(self) -> bool:
        return self.time_in_force in ("GTC", "GTT", "GFA")

    @property
    def limit(self) -> Fraction:
        assert self.price is not None, "a market order has no limit, and never rests"
        return self.price

    def accepts(self, price: Fraction) -> bool:
        if self.price is None:
            return True
        return price <= self.price if self.side == "buy" else price >= self.price

    def validate(self, tick: Fraction, now: Fraction) -> None:
        """Any whole size passes here, since an amendment to nothing is a cancellation."""
        require(self.size.denominator == 1, "invalid-size")
        if self.price is not None:
            require(self.price > 0, "invalid-price")
            require(self.price % tick == 0, "off-tick")
        require((self.expires_at is not None) == (self.time_in_force == "GTT"), "invalid-order")
        require(self.expires_at is None or self.expires_at >= now, "invalid-order")
        if self.is_immediate:
            require(not self.post_only, "invalid-order")
        else:
            require(self.price is not None and self.party != NETWORK, "invalid-order")


@dataclass(frozen=True)
class Amendment:
    price: Fraction | None
    size_delta: Fraction
    time_in_force: str | None
    expires_at: Fraction | None

    def applied_to(self, order: Order) -> Order:
        """An amended copy, so that a refusal leaves the order as it was."""
        delta = self.size_delta
        amended = replace(order, size=order.size + delta, remaining=order.remaining + delta)
        if self.time_in_force not in (None, order.time_in_force):
            require({self.time_in_force, order.time_in_force} == {"GTC", "GTT"}, "invalid-order")
            amended.time_in_force = "GTC" if order.time_in_force == "GTT" else "GTT"
            amended.expires_at = None
        if self.expires_at is not None:
            amended.expires_at = self.expires_at
        if self.price is not None:
            amended.price = self.price
        return amended
