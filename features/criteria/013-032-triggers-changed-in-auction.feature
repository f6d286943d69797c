@0032-PRIM-013 @0032-PRIM-032 @shows:update-in-auction
Feature: Changing the triggers in a price auction leaves its end alone, and takes effect after it
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.
  1100 is outside both, and outside the changed bounds too.

  Scenario Outline: No trigger, old or new, extends the auction after the change
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 30s pass
    And the triggers are changed to:
      | horizon | probability | extension |
      | 30m     | 0.99        | 10m       |
    And 29s pass
    Then the market is in a price auction of 60s
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades total 1 at 1100
    And the bounds are, to within 0.1:
      | horizon | reference | min    | max    |
      | 30m     | 1100      | 1068.3 | 1132.5 |
    When 1s passes
    Then a trade at 1132.4 goes through
    When a buyer and a seller meet at 1132.6
    Then the market is in a price auction of 10m

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: A change that comes after an extension does not take it back, and allows no other
    The 3h trigger allows up to 1095.18.

    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
      | 3h      | 0.999       | 2m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 61s pass
    Then the market is in a price auction of 6m
    When the triggers are changed to:
      | horizon | probability | extension |
      | 30m     | 0.99        | 10s       |
    And 298s pass
    Then the market is in a price auction of 6m
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades total 1 at 1100

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: A trigger that the change leaves as it was does not extend it either
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 900
    And the triggers are changed to:
      | horizon | probability | extension |
      | 1h      | 0.99        | 10s       |
      | 2h      | 0.999       | 5m        |
    And 59s pass
    Then the market is in a price auction of 60s
    When 2s pass
    Then the market trades continuously
    And the new trades total 1 at 900

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: The change takes effect even if the auction trades nothing
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1100  |
      | bid   | buy  | 1    | 1100  |
    When the triggers are changed to:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    And the order "bid" is cancelled
    And 61s pass
    And 1s passes
    Then a trade at 1012.8 goes through
    When a buyer and a seller meet at 1013
    Then the market is in a price auction of 30s

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023
  Scenario Outline: A model-free trigger does not extend it either
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.95        | 1.05      | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And the triggers are changed to:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.999       |             |           | 60s       |
      | 2h      |             | 0.95        | 1.05      | 5m        |
    And 61s pass
    Then the market trades continuously
    And the new trades total 1 at 1100

    Examples:
      | product |
      | future  |
      | spot    |
