@0032-PRIM-014 @0032-PRIM-033 @shows:update-in-auction
Feature: Changing the risk model in a price auction leaves its end alone, and takes effect after it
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
    And the risk model is changed to volatility 0.5
    And 29s pass
    Then the market is in a price auction of 60s
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades total 1 at 1100
    And the bounds are, to within 0.1:
      | horizon | reference | min     | max     |
      | 1h      | 1100      | 1084.96 | 1115.22 |
      | 2h      | 1100      | 1072.97 | 1127.65 |
    When 1s passes
    Then a trade at 1115.1 goes through
    When a buyer and a seller meet at 1115.3
    Then the market is in a price auction of 60s
    When a buyer and a seller meet at 1150 for 10
    And 61s pass
    Then the market is in a price auction of 6m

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
    When the risk model is changed to volatility 0.5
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

  Scenario Outline: A change to the <parameter> alone stops any extension too
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 900
    And the risk model is changed to volatility 1.5 and <parameter> <value>
    And 61s pass
    Then the market trades continuously
    And the new trades total 1 at 900

    Examples:
      | product | parameter     | value    |
      | future  | drift         | 0.000001 |
      | future  | interest rate | 0.01     |
      | future  | tau           | 0.0002   |
      | future  | risk aversion | 0.01     |
      | spot    | drift         | 0.000001 |
      | spot    | interest rate | 0.01     |
      | spot    | tau           | 0.0002   |
      | spot    | risk aversion | 0.01     |

  @except:spec-2023
  Scenario Outline: A model-free trigger does not extend it either
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.95        | 1.05      | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And the risk model is changed to volatility 0.5
    And 61s pass
    Then the market trades continuously
    And the new trades total 1 at 1100

    Examples:
      | product |
      | future  |
      | spot    |
