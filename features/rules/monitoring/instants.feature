@except:spec-2023
Feature: The reference price is exact, to the instant and to a fraction of a tick

  Background:
    Given the mark price is updated at every block end

  @extreme @shows:reference-price
  Scenario: A shorter horizon's reference also moves at the instant when a price is old enough
    Given a future market with moves of 50 down and 50 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    When 3599999ms pass
    Then the bounds are:
      | horizon | reference |
      | 1h      | 1000      |
      | 1d      | 1000      |
    When 1ms passes
    Then the bounds are:
      | horizon | reference |
      | 1h      | 1020      |
      | 1d      | 1000      |

  @decision @open:prices-of-one-instant
  Scenario: An auction's price is the reference until time moves on, and then the instant's mean is
    Given a future market with moves of 50 down and 50 up and 1 trigger
    And the market opened at 1000
    And a buyer and a seller meet at 1100
    And 61s pass
    And the new trades total 1 at 1100
    And a trade at 1120 goes through
    When the block ends
    Then the mark price is 1120
    And the bounds are:
      | reference | min  | max  |
      | 1100      | 1050 | 1150 |
    When 1s passes
    Then the bounds are:
      | reference | min  | max  |
      | 1110      | 1060 | 1160 |

  @decision @open:bound-rounding
  Scenario Outline: Bounds that are three ticks from the reference stop <outside>
    Given a future market with moves of 0.03 down and 0.03 up and 1 trigger
    And the market opened at 1000
    Then a trade at <bound> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | bound   | outside |
      | 999.97  | 999.96  |
      | 1000.03 | 1000.04 |

  @decision @open:prices-of-one-instant
  Scenario: A reference of 1000.015 allows nothing under 999.985
    Given a future market with moves of 0.03 down and 0.03 up and 1 trigger
    And the market opened at 1000
    And a trade at 1000.01 goes through
    And the block ends
    And a trade at 1000.02 goes through
    When 61m pass
    Then a trade at 999.99 goes through
    When a buyer and a seller meet at 999.98
    Then the market is in a price auction of 60s
    And there are no new trades
