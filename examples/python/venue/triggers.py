"""The two kinds of trigger, and the limits on a list of them."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from typing import Union

from .refusal import require
from .risk import RiskModel

MOST_TRIGGERS_OF_A_KIND = 100


@dataclass(frozen=True)
class ModelBased:
    horizon: Fraction
    probability: Fraction
    extension: Fraction

    def validate(self) -> None:
        require(Fraction("0.9") < self.probability < 1, "invalid-probability")

    def rank(self) -> tuple[Fraction, ...]:
        return self.horizon, -self.probability

    def price_range(self, reference: Fraction, model: RiskModel) -> tuple[Fraction, Fraction]:
        return model.price_range(reference, self.horizon, self.probability)


@dataclass(frozen=True)
class ModelFree:
    horizon: Fraction
    max_up_move_factor: Fraction
    max_down_move_factor: Fraction
    extension: Fraction

    def validate(self) -> None:
        require(0 < self.max_down_move_factor < 1 < self.max_up_move_factor, "invalid-factor")

    def rank(self) -> tuple[Fraction, ...]:
        """As if its probability were 0: after the model-based triggers of its horizon."""
        return self.horizon, Fraction(0)

    def price_range(self, reference: Fraction, model: RiskModel) -> tuple[Fraction, Fraction]:
        return reference * self.max_down_move_factor, reference * self.max_up_move_factor


Trigger = Union[ModelBased, ModelFree]


@dataclass(frozen=True)
class Bound:
    trigger: Trigger
    reference: Fraction
    min: Fraction
    max: Fraction


@dataclass(frozen=True)
class Breach:
    bound: Bound
    price: Fraction


def in_checking_order(triggers: list[Trigger]) -> list[Trigger]:
    return sorted(triggers, key=lambda trigger: trigger.rank())


def validate_triggers(triggers: list[Trigger]) -> None:
    counts = Counter(type(trigger) for trigger in triggers).values()
    require(all(count <= MOST_TRIGGERS_OF_A_KIND for count in counts), "too-many-triggers")
    for trigger in triggers:
        require(trigger.horizon > 0, "invalid-horizon")
        trigger.validate()
        require(trigger.extension > 0, "invalid-extension")
