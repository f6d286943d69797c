"""The markets, their clock and their network parameters."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from . import auctions, blocks, lifecycle
from .mark_price import LastTrade, MarkPriceMethod
from .market import Market, Network
from .monitor import PriceMonitor
from .refusal import require
from .risk import RiskModel
from .triggers import Trigger, validate_triggers

MAX_DECIMALS = 30


@dataclass(frozen=True)
class Parameters:
    """What an update can change. None stands for "not given"."""

    model: RiskModel | None
    triggers: list[Trigger] | None
    method: MarkPriceMethod | None

    def validate(self, product: str) -> None:
        if self.model:
            self.model.validate()
        validate_triggers(self.triggers or [])
        if self.method:
            self.method.validate(product)


class Venue:
    def __init__(self) -> None:
        self.network = Network()
        self.markets: dict[str, Market] = {}

    def market(self, name: str) -> Market:
        require(name in self.markets, "unknown-market")
        return self.markets[name]

    def live_market(self, name: str) -> Market:
        require(not self.market(name).terminated, "trading-terminated")
        return self.markets[name]

    def set_network(
        self,
        default_triggers: list[Trigger] | None,
        minimum_auction: Fraction | None,
        mark_price_frequency: Fraction | None,
    ) -> None:
        require(
            min(minimum_auction or 0, mark_price_frequency or 0) >= 0, "invalid-network-parameter"
        )
        if default_triggers is not None:
            validate_triggers(default_triggers)
            self.network.default_triggers = default_triggers
        if mark_price_frequency is not None:
            self.network.mark_price_frequency = mark_price_frequency
        if minimum_auction is not None:
            self.network.minimum_auction = minimum_auction
            for auction in filter(None, (market.auction for market in self.markets.values())):
                auction.end = max(auction.end, auction.start + minimum_auction)

    def create_market(
        self,
        name: str,
        product: str,
        decimals: Fraction,
        tick: Fraction,
        opening_auction: Fraction,
        given: Parameters,
    ) -> None:
        require(name not in self.markets, "duplicate-market")
        require(decimals in range(MAX_DECIMALS + 1) and opening_auction >= 0, "invalid-market")
        unit = Fraction(1, 10 ** int(decimals))
        require(tick > 0 and tick % unit == 0, "invalid-market")
        given.validate(product)
        assert given.model, "a new market names its risk model"
        triggers = self.network.default_triggers if given.triggers is None else given.triggers
        monitor = PriceMonitor(triggers, given.model, tick, unit, self.network.now)
        self.markets[name] = Market(product, monitor, given.method or LastTrade(), self.network)
        auctions.start(self.markets[name], "opening", opening_auction)

    def update_market(self, name: str, given: Parameters) -> None:
        market = self.live_market(name)
        given.validate(market.product)
        triggers = market.monitor.triggers if given.triggers is None else given.triggers
        model, method = given.model or market.monitor.model, given.method or market.method
        lifecycle.update(market, triggers, model, method)

    def begin_block(self, time: Fraction) -> None:
        require(time >= self.network.now, "time-went-back")
        self.network.now = time
        for market in self.markets.values():
            blocks.begin(market)

    def end_block(self) -> None:
        for market in self.markets.values():
            blocks.end(market)
