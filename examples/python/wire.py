"""Between the protocol's JSON and the venue's values."""

from __future__ import annotations

import re
from dataclasses import fields, is_dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from venue import events, mark_price, risk, sources, triggers
from venue.market import Market
from venue.orders import Amendment, Order
from venue.venue import Parameters

Json = dict[str, Any]

# These classes have the protocol's fields, in snake case.
CLASSES: dict[str, Any] = {
    "model-based": triggers.ModelBased,
    "model-free": triggers.ModelFree,
    "log-normal": risk.LogNormal,
    "simple": risk.Simple,
    "oracle": sources.Oracle,
    "trades": sources.Trades,
    "book": sources.BookMid,
    "median": sources.Median,
    "trade": events.Trade,
    "order": events.OrderUpdate,
    "significant-price-change": triggers.Breach,
    "auction-started": events.AuctionStarted,
    "auction-extended": events.AuctionExtended,
    "auction-ended": events.AuctionEnded,
    "mark-price": events.MarkPrice,
}
KINDS = {cls: kind for kind, cls in CLASSES.items()}


def read_number(message: Json, key: str) -> Fraction | None:
    return Fraction(message[key]) if key in message else None


def read_triggers(message: Json, key: str) -> list[triggers.Trigger] | None:
    return [_read_by_kind(trigger) for trigger in message[key]] if key in message else None


def read_parameters(request: Json) -> Parameters:
    model = _read_by_kind(request["riskModel"]) if "riskModel" in request else None
    method = _read_method(request["markPriceMethod"]) if "markPriceMethod" in request else None
    return Parameters(model, read_triggers(request, "triggers"), method)


def read_order(request: Json) -> Order:
    return Order(
        name=request["order"],
        party=request["party"],
        side=request["side"],
        price=read_number(request, "price"),
        size=Fraction(request["size"]),
        remaining=Fraction(request["size"]),
        time_in_force=request["timeInForce"],
        expires_at=read_number(request, "expiresAt"),
        post_only="postOnly" in request,
    )


def read_amendment(request: Json) -> Amendment:
    return Amendment(
        price=read_number(request, "price"),
        size_delta=Fraction(request.get("sizeDelta", 0)),
        time_in_force=request.get("timeInForce"),
        expires_at=read_number(request, "expiresAt"),
    )


def _read_method(method: Json) -> mark_price.MarkPriceMethod:
    if method["kind"] == "last-trade":
        return mark_price.LastTrade()
    return mark_price.Composite(method["kind"], [_read_by_kind(s) for s in method["sources"]])


def _read_by_kind(message: Json) -> Any:
    cls = CLASSES[message["kind"]]
    texts = {field.name: message[_camel_case(field.name)] for field in fields(cls) if field.init}
    return cls(**{key: text if key == "name" else Fraction(text) for key, text in texts.items()})


def view_of(market: Market) -> Json:
    auction = None
    if market.auction:
        price, volume = market.book.indicative() or (None, None)
        auction = {**vars(market.auction), "indicative_price": price, "indicative_volume": volume}
    return {
        "mode": market.mode,
        "auction": auction,
        "mark_price": market.mark_price,
        "last_traded_price": market.last_traded_price,
        "triggers": market.monitor.triggers,
        "bounds": market.monitor.bounds(),
        "book": [
            {"order": o.name, "side": o.side, "price": o.price, "remaining": o.remaining}
            for o in market.book.side("buy") + market.book.side("sell")
        ],
    }


def write(value: Any) -> Any:
    """As JSON: numbers become strings, and keys with no value are left out."""
    if isinstance(value, Fraction):
        return _decimal(value)
    if isinstance(value, list):
        return [write(item) for item in value]
    if isinstance(value, dict):
        return {_camel_case(key): write(item) for key, item in value.items() if item is not None}
    if is_dataclass(value):
        return write({"kind": KINDS.get(type(value)), **vars(value)})
    return value


@lru_cache(maxsize=4096)
def _decimal(value: Fraction) -> str:
    """Exact, with no exponent. Whatever is written was given in decimals or rounded to them."""
    places = next(n for n in range(100) if 10**n % value.denominator == 0)
    whole, part = divmod(int(abs(value) * 10**places), 10**places)
    return ("-" if value < 0 else "") + str(whole) + (f".{part:0{places}}" if places else "")


@lru_cache
def _camel_case(name: str) -> str:
    return re.sub("_(.)", lambda match: match[1].upper(), name)
