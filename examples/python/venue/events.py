"""What a market tells the world. The adapter writes these out field by field."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Union

from .triggers import Breach


@dataclass(frozen=True)
class Trade:
    buyer: str
    seller: str
    buy_order: str
    sell_order: str
    price: Fraction
    size: Fraction


@dataclass(frozen=True)
class OrderUpdate:
    order: str
    status: str
    price: Fraction | None
    size: Fraction
    remaining: Fraction


@dataclass(frozen=True)
class AuctionStarted:
    cause: str


@dataclass(frozen=True)
class AuctionExtended:
    cause: str


@dataclass(frozen=True)
class AuctionEnded:
    cause: str


@dataclass(frozen=True)
class MarkPrice:
    price: Fraction


Event = Union[Trade, OrderUpdate, Breach, AuctionStarted, AuctionExtended, AuctionEnded, MarkPrice]
