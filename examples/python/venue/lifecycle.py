"""What reaches a market besides orders: updates, oracle prices, termination and settlement."""

from __future__ import annotations

from fractions import Fraction

from .events import AuctionEnded
from .mark_price import MarkPriceMethod
from .market import Market
from .refusal import Refusal, require
from .risk import RiskModel
from .triggers import Trigger


def update(
    market: Market, triggers: list[Trigger], model: RiskModel, method: MarkPriceMethod
) -> None:
    restarted = market.monitor.update(triggers, model, market.mark_price)
    if restarted and market.auction and market.auction.cause == "price":
        market.monitor.active.clear()  # Nothing may extend this auction now (013, 014).
    if method != market.method:
        market.method = method


def report_oracle(market: Market, name: str, price: Fraction) -> None:
    require(price > 0, "invalid-price")
    oracle = market.method.oracle(name)
    if oracle is None:
        raise Refusal("unknown-oracle")
    oracle.value, oracle.updated_at = price, market.network.now


def terminate(market: Market) -> None:
    if market.auction:
        market.events.append(AuctionEnded(market.auction.cause))
    market.auction, market.terminated = None, True
    market.end_orders("stopped", lambda order: True)
    market.monitor.active.clear()
    _settle_if_ready(market)


def report_settlement(market: Market, price: Fraction) -> None:
    require(market.mode != "settled", "trading-terminated")
    require(market.product == "future", "invalid-action")
    require(price >= 0, "invalid-price")
    market.settlement_price = price
    _settle_if_ready(market)


def _settle_if_ready(market: Market) -> None:
    if market.terminated and market.settlement_price is not None:
        market.set_mark_price(market.settlement_price)  # No bound applies to it (018).
