"""Order entry. An order's fills are planned, then checked, and only then made."""

from __future__ import annotations

from . import auctions
from .market import Market
from .orders import NETWORK, Amendment, Order
from .refusal import Refusal, require

STOPPING_REASONS = ("price-out-of-bounds", "post-only-would-trade")


def submit(market: Market, order: Order) -> None:
    require(order.name not in market.book.orders, "duplicate-order")
    try:
        require(order.size > 0, "invalid-size")
        order.validate(market.book.tick, market.network.now)
        if market.auction:
            require(order.is_valid_in_auction, "continuous-only")
        else:
            require(order.time_in_force != "GFA", "auction-only")
        _place(market, order)
    except Refusal as refusal:
        market.set_status(order, "stopped" if refusal.reason in STOPPING_REASONS else "rejected")
        raise


def amend(market: Market, name: str, amendment: Amendment) -> None:
    order = _open_order(market, name)
    amended = amendment.applied_to(order)
    amended.validate(market.book.tick, market.network.now)
    if amended.remaining <= 0:
        market.set_status(order, "cancelled")
    elif amended.price == order.price and amended.size <= order.size:
        market.set_status(amended, "active")
    else:
        _place(market, amended)


def cancel(market: Market, name: str) -> None:
    market.set_status(_open_order(market, name), "cancelled")


def _place(market: Market, order: Order) -> None:
    fills, meets_own = ([], False) if market.auction else market.book.plan(order)
    require(not (order.post_only and fills), "post-only-would-trade")
    if order.time_in_force == "FOK" and sum(fill.size for fill in fills) < order.remaining:
        fills = []
    # The network's trades are never checked (019).
    breach = market.monitor.check([fill.price for fill in fills if order.party != NETWORK])
    if breach and not order.is_valid_in_auction:
        raise Refusal("price-out-of-bounds", breach)

    market.book.orders.pop(order.name, None)  # An amended order loses its place.
    if breach:
        auctions.protect(market, breach)
        market.set_status(order, "active")
    else:
        market.commit(fills)
        market.set_status(order, _status_after(order, meets_own))


def _status_after(order: Order, meets_own: bool) -> str:
    if order.remaining == 0:
        return "filled"
    if order.is_immediate or meets_own:
        return "partially-filled" if order.remaining < order.size else "stopped"
    return "active"


def _open_order(market: Market, name: str) -> Order:
    require(name in market.book.orders, "unknown-order")
    return market.book.orders[name]
