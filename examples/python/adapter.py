"""Puts the venue behind the driver protocol: on standard input and output, or over HTTP."""

from __future__ import annotations

import argparse
import json
import pickle
import sys
import traceback
from fractions import Fraction

import wire
from venue import lifecycle, trading
from venue.refusal import Refusal
from venue.venue import Venue
from wire import Json

HELLO = {
    "protocol": "1",
    "name": "python-example",
    "version": "1.0.0",
    "capabilities": [
        "future",
        "spot",
        "log-normal-risk-model",
        "simple-risk-model",
        "model-free-triggers",
        "mark-price-last-trade",
        "mark-price-weight",
        "mark-price-median",
        "market-orders",
        "post-only-orders",
        "network-orders",
        "amend",
        "settlement",
        "market-events",
        "order-events",
        "restart",
    ],
}


class Adapter:
    def __init__(self) -> None:
        self.venue = Venue()

    def reply_to(self, text: bytes) -> str:
        reply: Json = {}
        try:
            request = json.loads(text)
            reply["id"] = request["id"]
            reply.update(wire.write(self.answer(request)))
        except Exception as error:  # Our own faults too: they must never look like a refusal.
            traceback.print_exc()
            reply["error"] = repr(error)
        return json.dumps(reply)

    def answer(self, request: Json) -> Json:
        if request["op"] == "hello":
            return HELLO
        reply: Json = {}
        try:
            if request["op"] == "view":
                return {"view": wire.view_of(self.venue.market(request["market"]))}
            self._carry_out(request)
        except Refusal as refusal:
            breach = vars(refusal.breach) if refusal.breach else None
            reply["refusal"] = {"reason": refusal.reason, "breach": breach}
        if request["op"] != "view":
            reply["events"] = self._take_events()
        return reply

    def _carry_out(self, request: Json) -> None:
        op, venue = request["op"], self.venue
        if op == "reset":
            self.venue = Venue()
        elif op == "setNetwork":
            venue.set_network(
                wire.read_triggers(request, "defaultTriggers"),
                wire.read_number(request, "minimumAuction"),
                wire.read_number(request, "markPriceFrequency"),
            )
        elif op == "createMarket":
            venue.create_market(
                request["market"],
                request["product"],
                Fraction(request["decimals"]),
                Fraction(request["tick"]),
                Fraction(request["openingAuction"]),
                wire.read_parameters(request),
            )
        elif op == "updateMarket":
            venue.update_market(request["market"], wire.read_parameters(request))
        elif op == "beginBlock":
            venue.begin_block(Fraction(request["time"]))
        elif op == "endBlock":
            venue.end_block()
        elif op == "restart":
            self.venue = pickle.loads(pickle.dumps(venue))
        elif op == "submit":
            trading.submit(venue.live_market(request["market"]), wire.read_order(request))
        elif op == "amend":
            market = venue.live_market(request["market"])
            trading.amend(market, request["order"], wire.read_amendment(request))
        elif op == "cancel":
            trading.cancel(venue.live_market(request["market"]), request["order"])
        elif op == "apply":
            self._apply(request["market"], request["action"])
        else:
            raise ValueError(f"unknown op {op!r}")

    def _apply(self, name: str, action: Json) -> None:
        if action["kind"] == "oracle-price":
            market = self.venue.live_market(name)
            lifecycle.report_oracle(market, action["oracle"], Fraction(action["price"]))
        elif action["kind"] == "terminate":
            lifecycle.terminate(self.venue.live_market(name))
        elif action["kind"] == "settlement-price":
            lifecycle.report_settlement(self.venue.market(name), Fraction(action["price"]))
        else:
            raise ValueError(f"unknown action {action['kind']!r}")

    def _take_events(self) -> list[Json]:
        events: list[Json] = []
        for name, market in self.venue.markets.items():
            events += ({**wire.write(event), "market": name} for event in market.events)
            market.events.clear()
        return events


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--http", type=int, metavar="PORT", help="on loopback; 0 takes a free one")
    port = parser.parse_args().http
    if port is None:
        adapter = Adapter()
        for line in filter(bytes.strip, sys.stdin.buffer):
            print(adapter.reply_to(line), flush=True)
    else:
        import over_http  # It is slow to load, and a run on standard input has no use for it.

        over_http.serve(port, lambda: Adapter().reply_to)


if __name__ == "__main__":
    main()
