Feature: Triggers fire one at a time, by horizon and then by falling probability

  @shows:trigger-order
  Scenario Outline: The shortest horizon fires first, whatever the order given
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 3h      | <3h>        | 4m        |
      | 1h      | <1h>        | 1m        |
      | 2h      | <2h>        | 2m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1200
    Then the market is in a price auction of 1m
    When 61s pass
    Then the market is in a price auction of 3m
    When 2m pass
    Then the market is in a price auction of 7m
    And there are no new trades
    When 4m pass
    Then the market trades continuously
    And the new trades total 1 at 1200

    Examples:
      | 1h   | 2h   | 3h    |
      | 0.99 | 0.99 | 0.99  |
      | 0.95 | 0.99 | 0.999 |

  @shows:trigger-order
  Scenario: Of two with one horizon, the higher probability fires first
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.95        | 1m        |
      | 1h      | 0.999       | 2m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of 2m
    When 121s pass
    Then the market is in a price auction of 3m
    And there are no new trades

  @shows:auction-extension
  Scenario: A trigger that was passed over can still extend the auction
  The 1h trigger allows up to 1053.99, and the 2h trigger up to 1045.13.

    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.999       | 1m        |
      | 2h      | 0.95        | 2m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    Then the market is in a price auction of 2m
    When a buyer and a seller meet at 1060 for 10
    And 121s pass
    Then the market is in a price auction of 3m
    And there are no new trades

  @shows:auction-extension
  Scenario: The other triggers are looked at when the period ends, and not before
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1100  |
      | bid   | buy  | 1    | 1100  |
    And 50s pass in blocks of 10s
    Then the market is in a price auction of 60s
    When the order "bid" is cancelled
    And a buyer and a seller meet at 1050
    And 11s pass
    Then the market trades continuously
    And the new trades total 1 at 1050

  @shows:auction-length
  Scenario: A price that comes back inside the bounds does not end a period early
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And a buyer and a seller meet at 1000 for 10
    And 59s pass in blocks of 10s
    Then the market is in a price auction of 60s
    And there are no new trades

  @shows:auction-extension
  Scenario: Two triggers that differ only in their extension both fire
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1h      | 0.99        | 90s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And 91s pass
    Then the market is in a price auction of 150s

  @shows:auction-extension
  Scenario: A trigger whose bounds hold is skipped, and the one behind it extends the auction
    The 2h trigger allows up to 1127.98, and the 3h trigger up to 1055.50.

    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.9999999   | 2m        |
      | 3h      | 0.95        | 4m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 61s pass
    Then the market is in a price auction of 5m
    When 4m pass
    Then the market trades continuously

  @shows:auction-extension
  Scenario: A price that has swung past the opposite bound extends the auction too
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And a buyer and a seller meet at 900 for 10
    And 61s pass
    Then the market is in a price auction of 6m

  @shows:bounds-published
  Scenario: Each bound carries its own trigger
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 2h      | 0.999       | 4m        |
      | 1h      | 0.95        | 1m        |
      | 2h      | 0.95        | 3m        |
      | 1h      | 0.999       | 2m        |
    And the market opened at 1000
    Then the bounds are, to within 0.1:
      | horizon | probability | extension | min    | max     |
      | 1h      | 0.95        | 1m        | 968.97 | 1031.76 |
      | 1h      | 0.999       | 2m        | 948.53 | 1053.99 |
      | 2h      | 0.95        | 3m        | 956.32 | 1045.13 |
      | 2h      | 0.999       | 4m        | 927.92 | 1077.12 |

  @decision @except:spec-2023 @open:model-free-order
  Scenario: A model-free trigger has its own extension, and follows the model-based ones of its horizon
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 2h      | 0.99        |             |           | 8m        |
      | 1h      |             | 0.99        | 1.01      | 4m        |
      | 1h      | 0.95        |             |           | 2m        |
      | 30m     |             | 0.9         | 1.1       | 1m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1200
    Then the market is in a price auction of 1m
    When 61s pass
    Then the market is in a price auction of 3m
    When 2m pass
    Then the market is in a price auction of 7m
    When 4m pass
    Then the market is in a price auction of 15m
    And there are no new trades
