@rules:vega-0.79
Feature: When Vega refreshes its factors (departures D1 and D2)

  Scenario: Just after an auction, so the old 0.99 and 1.01 are not applied to its price
    Given the mark price is updated at every block end
    And a future market with moves of 10 down and 10 up and 1 trigger
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And 61s pass
    Then the market trades continuously
    And the bounds are, to within 0.05:
      | reference | min  | max  |
      | 1050      | 1040 | 1060 |

  Scenario: At the instant of an update, only once a price has been recorded
    Given the mark price is updated at every block end
    And a future market with moves of 10 down and 10 up and 1 trigger
    And the market opened at 1000
    When the risk model is changed to moves of 20 down and 20 up
    And the block ends
    Then the bounds are:
      | reference | min | max  |
      | 1000      | 900 | 1100 |
    And a trade at 1005 goes through
    When the block ends
    Then the bounds are:
      | reference | min | max  |
      | 1000      | 980 | 1020 |

  Scenario: Not when the mark price starts another auction at once, so 0.99 and 1.01 still apply
    Given the next market's mark price is by weight of:
      | source | name |
      | oracle | feed |
    And a future market with moves of 10 down and 10 up and 1 trigger
    And the market opened at 1000
    And a buyer and a seller meet at 1050
    When the oracle "feed" reports 1100
    And 61s pass
    Then the new trades total 1 at 1050
    And the market is in a price auction of 60s
    And the bounds are:
      | reference | min    | max    |
      | 1050      | 1039.5 | 1060.5 |
