"""A market's state, and the small changes to it that the rules are made of."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Callable

from .book import Book, Fill
from .events import Event, MarkPrice, OrderUpdate, Trade
from .mark_price import MarkPriceMethod
from .monitor import PriceMonitor
from .orders import NETWORK, Order
from .sources import Moment
from .triggers import Trigger


@dataclass
class Network:
    """What all markets share."""

    now: Fraction = Fraction(0)
    default_triggers: list[Trigger] = field(default_factory=list)
    minimum_auction: Fraction = Fraction(0)
    mark_price_frequency: Fraction | None = None


@dataclass
class Auction:
    cause: str
    start: Fraction
    end: Fraction
    extended_by: str | None = None


class Market:
    def __init__(
        self, product: str, monitor: PriceMonitor, method: MarkPriceMethod, network: Network
    ) -> None:
        self.product = product
        self.monitor = monitor
        self.method = method
        self.network = network
        self.book = Book(monitor.tick)
        self.events: list[Event] = []
        self.auction: Auction | None = None
        self.last_traded_price: Fraction | None = None
        self.new_traded_price: Fraction | None = None  # Since the last mark price update.
        self.mark_price: Fraction | None = None
        self.marked_at: Fraction | None = None
        self.terminated = False
        self.settlement_price: Fraction | None = None

    @property
    def mode(self) -> str:
        if self.terminated:
            return "terminated" if self.settlement_price is None else "settled"
        return "auction" if self.auction else "continuous"

    def commit(self, fills: list[Fill]) -> None:
        for fill in fills:
            buy, sell = fill.buy, fill.sell
            self.events.append(
                Trade(buy.party, sell.party, buy.name, sell.name, fill.price, fill.size)
            )
            for order in (sell, buy):
                order.remaining -= fill.size
                if order.name in self.book.orders:
                    self.set_status(order, "active" if order.remaining else "filled")
            if NETWORK not in (buy.party, sell.party):
                self.last_traded_price = self.new_traded_price = fill.price
                self.method.on_trade(self.network.now, fill.price, fill.size)

    def set_status(self, order: Order, status: str) -> None:
        """Only an active order is on the book. One that is there already keeps its place."""
        if status == "active":
            self.book.orders[order.name] = order
        elif self.book.orders.get(order.name) is order:
            del self.book.orders[order.name]
        self.events.append(
            OrderUpdate(order.name, status, order.price, order.size, order.remaining)
        )

    def end_orders(self, status: str, chosen: Callable[[Order], bool]) -> None:
        for order in list(filter(chosen, self.book.orders.values())):
            self.set_status(order, status)

    def take_candidate(self) -> Fraction | None:
        """Counts as a mark price update, whatever becomes of the candidate."""
        candidate = self.method.take_candidate(self._moment())
        self.marked_at, self.new_traded_price = self.network.now, None
        self.sample_book()
        return candidate

    def sample_book(self, price: Fraction | None = None) -> None:
        """For a composite mark price. At an auction's end, a price stands in for the book's."""
        self.method.on_book(self._moment(), price)

    def set_mark_price(self, price: Fraction) -> None:
        self.mark_price = price
        self.events.append(MarkPrice(price))

    def _moment(self) -> Moment:
        return Moment(
            now=self.network.now,
            frequency=self.network.mark_price_frequency,
            unit=self.monitor.unit,
            new_traded_price=self.new_traded_price,
            book=self.book,
            model=self.monitor.model,
        )
