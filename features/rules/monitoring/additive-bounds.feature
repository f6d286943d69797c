Feature: A risk model may give its bounds as offsets from the reference price

  @shows:model-based-bounds
  Scenario Outline: Around 100, <inside> trades and <outside> starts an auction
    Given a future market with moves of 10 down and 20 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 100
    Then the bounds are, to within 0.01:
      | reference | min | max |
      | 100       | 90  | 120 |
    And a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | inside | outside |
      | 119.9  | 120.1   |
      | 90.1   | 89.9    |

  @shows:model-based-bounds
  Scenario: The offsets do not grow with the reference price
    Given a future market with moves of 10 down and 20 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 100
    When a buyer and a seller meet at 200
    And 61s pass
    Then the new trades total 1 at 200
    When 1s passes
    Then the bounds are, to within 0.01:
      | reference | min | max |
      | 200       | 190 | 220 |
    And a trade at 219.9 goes through
    When a buyer and a seller meet at 220.1
    Then the market is in a price auction of 60s
    And there are no new trades

  @decision @open:negative-bound
  Scenario: They are the same for every trigger, and the lower bound stops at zero
    Given a future market with moves of 150 down and 20 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 100
    Then the bounds are:
      | horizon | min | max |
      | 1h      | 0   | 120 |
      | 2h      | 0   | 120 |
    And a trade at 0.01 goes through
