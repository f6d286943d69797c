"""What time does to a market."""

from . import auctions
from .market import Market


def begin(market: Market) -> None:
    now = market.network.now
    market.monitor.history.advance(now)
    market.end_orders("expired", lambda o: o.expires_at is not None and o.expires_at <= now)
    if market.auction:
        auctions.review(market, market.auction)


def end(market: Market) -> None:
    if market.mode == "continuous":
        market.sample_book()
        if _is_mark_price_due(market):
            _update_mark_price(market)


def _is_mark_price_due(market: Market) -> bool:
    period = market.network.mark_price_frequency or 0
    return market.marked_at is None or market.network.now >= market.marked_at + period


def _update_mark_price(market: Market) -> None:
    candidate = market.take_candidate()
    if candidate is None:
        return
    breach = market.monitor.check([candidate])
    if breach:
        auctions.protect(market, breach)  # The candidate is dropped (040).
    else:
        market.set_mark_price(candidate)
        market.monitor.history.record(candidate)
