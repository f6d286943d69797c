Feature: A change of triggers or risk model resets price monitoring
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Background:
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10m pass

  @shows:reset-on-update
  Scenario: The history is cleared, so the opening price is no longer the reference
    When the triggers are changed to:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And 1s passes
    And 1s passes
    Then a trade at 1062.7 goes through
    When a buyer and a seller meet at 978.5
    Then the market is in a price auction of 60s
    And there are no new trades

  @shows:reset-on-update
  Scenario: New triggers use the risk model of an earlier update
    Given the risk model is changed to volatility 3
    When the triggers are changed to:
      | horizon | probability | extension |
      | 30m     | 0.99        | 2m        |
    And 1s passes
    And 1s passes
    Then the bounds are, to within 0.1:
      | horizon | reference | min    | max     |
      | 30m     | 1020      | 961.93 | 1081.02 |

  @shows:update-in-auction
  Scenario: Two updates in one auction switch nothing on, and both count after it
    Given a buyer and a seller meet at 1100
    When the risk model is changed to volatility 0.5
    And 10s pass
    And the triggers are changed to:
      | horizon | probability | extension |
      | 30m     | 0.99        | 2m        |
    And 51s pass
    Then the market trades continuously
    And the new trades total 1 at 1100
    When 1s passes
    Then the bounds are, to within 0.1:
      | horizon | reference | min     | max     |
      | 30m     | 1100      | 1089.35 | 1110.74 |

  @shows:update-in-auction
  Scenario: Removing every trigger does not cut a running auction short
    Given a buyer and a seller meet at 1100
    When the triggers are changed to no triggers
    And 59s pass
    Then the market is in a price auction of 60s
    And there are no new trades
    When 2s pass
    Then the new trades total 1 at 1100
    And a trade at 5000 goes through

  @shows:probability-range
  Scenario: A refused update resets nothing
    When the triggers are changed to:
      | horizon | probability | extension |
      | 30m     | 0.99        | 2m        |
      | 1h      | 1           | 2m        |
    Then it is refused
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1000      |
      | 2h      | 1000      |
    When a buyer and a seller meet at 1050
    Then the market is in a price auction of 60s

  @shows:update-in-auction @shows:probability-range
  Scenario: A refused update in an auction leaves the remaining triggers on
    Given a buyer and a seller meet at 1100
    When the triggers are changed to:
      | horizon | probability | extension |
      | 1h      | 1           | 2m        |
    Then it is refused
    When 61s pass
    Then the market is in a price auction of 6m

  @shows:reset-on-update
  Scenario: Another market's update and auction reset nothing here
    Given a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    And the risk model is changed to volatility 3
    And a buyer and a seller meet at 1200
    And 61s pass
    When we turn to the market "1"
    Then a trade at 960 goes through
    When a buyer and a seller meet at 1043
    Then the market is in a price auction of 60s

  @shows:triggers-accepted @shows:reset-on-update @0032-PRIM-011
  Scenario: A market that had no triggers is guarded once it is given some
    Given a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And a trade at 2000 goes through
    And 10s pass
    When the triggers are changed to 1 trigger
    And 1s passes
    Then a trade at 2080 goes through
    When a buyer and a seller meet at 2090
    Then the market is in a price auction of 60s

  @decision @open:price-after-update
  Scenario: The new bounds apply at once, around the mark price and not the last trade
    Given a trade at 1040 goes through
    When the risk model is changed to volatility 3
    Then the mark price is 1020
    And the bounds are:
      | horizon | reference | min    | max     |
      | 1h      | 1020      | 938.72 | 1107.18 |
      | 2h      | 1020      | 877.81 | 1182.79 |
    And a trade at 1107.18 goes through
    When a buyer and a seller meet at 1107.19
    Then the market is in a price auction of 60s

  @decision @open:idle-update
  Scenario: The history survives an update that repeats the triggers and the risk model
    When the risk model is changed to volatility 1.5
    And the triggers are changed to:
      | horizon | probability | extension |
      | 2h      | 0.999       | 5m        |
      | 1h      | 0.99        | 60s       |
    And the mark price is changed to be by median of:
      | source |
      | book   |
    Then the bounds are:
      | horizon | reference | max     |
      | 1h      | 1000      | 1041.99 |
      | 2h      | 1000      | 1077.12 |

  @decision @open:idle-update
  Scenario: Nor does such an update stop the remaining triggers from extending an auction
    Given a buyer and a seller meet at 1100
    When the risk model is changed to volatility 1.5
    And 61s pass
    Then the market is in a price auction of 6m
    And there are no new trades

  @decision @open:model-free-update @except:spec-2023
  Scenario: A change to a model-free trigger alone clears the history too
    Given the triggers are changed to:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.9         | 1.1       | 60s       |
    And 1s passes
    And a trade at 1100 goes through
    And 1s passes
    When the triggers are changed to:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.8         | 1.2       | 60s       |
    Then the bounds are:
      | reference | min | max  |
      | 1100      | 880 | 1320 |
