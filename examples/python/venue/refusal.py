"""How the venue says no."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .triggers import Breach


class Refusal(Exception):
    """A command was not carried out. Raise it before anything has changed."""

    def __init__(self, reason: str, breach: Breach | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.breach = breach


def require(condition: bool, reason: str) -> None:
    if not condition:
        raise Refusal(reason)
