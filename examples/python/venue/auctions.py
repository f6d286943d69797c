"""How an auction starts, is extended and ends."""

from __future__ import annotations

from fractions import Fraction

from .events import AuctionEnded, AuctionExtended, AuctionStarted
from .market import Auction, Market
from .triggers import Breach


def start(market: Market, cause: str, length: Fraction) -> None:
    now = market.network.now
    market.auction = Auction(cause, now, now + max(length, market.network.minimum_auction))
    market.events.append(AuctionStarted(cause))
    market.end_orders("cancelled", lambda order: not order.is_valid_in_auction)


def protect(market: Market, breach: Breach) -> None:
    """Starts or extends a price auction. A trigger does so once, and is then off until the end."""
    trigger = breach.bound.trigger
    market.monitor.active.remove(trigger)
    market.events.append(breach)
    if market.auction:
        market.auction.end += trigger.extension
        market.auction.extended_by = "price"
        market.events.append(AuctionExtended("price"))
    else:
        start(market, "price", trigger.extension)


def review(market: Market, auction: Auction) -> None:
    """At the start of a block."""
    indicative = market.book.indicative()
    prices = [indicative[0]] if indicative else []
    is_over = market.network.now > auction.end
    if auction.cause == "opening":
        if prices and market.monitor.history.is_empty():
            market.monitor.restart(prices[0])
        if prices and is_over:
            _end(market, auction)
    elif is_over:
        # A trigger whose horizon the auction has outlasted has no reference price (009).
        breach = market.monitor.check(prices, least_horizon=auction.end - auction.start)
        if breach:
            protect(market, breach)
        else:
            _end(market, auction)


def _end(market: Market, auction: Auction) -> None:
    fills = market.book.plan_uncrossing()
    market.commit(fills)
    market.end_orders("cancelled", lambda order: order.time_in_force == "GFA")
    market.auction = None
    market.events.append(AuctionEnded(auction.cause))
    price = market.last_traded_price
    market.sample_book(price)
    if fills:
        candidate = market.take_candidate()
        price = candidate if candidate and auction.cause == "opening" else fills[0].price
        market.set_mark_price(price)
    market.monitor.restart(price)
