@decision @open:mark-price-method
Feature: The trades source is the mean of the trades since the last update
  Each weighs its size × max(0, 1 − decay weight × (age / frequency) ^ decay power).

  Scenario Outline: With a decay weight of <weight> and a power of <power>, it is <price>
  At the update, 2 traded at 1000 are 8s old, and 1 traded at 1100 is 2s old.

    Given the mark price is updated every 10s
    And the next market's mark price is by weight of:
      | source | decay weight | decay power |
      | trades | <weight>     | <power>     |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 900
    When 1s passes
    And a buyer and a seller meet at 1000 for 2
    And 6s pass
    And a buyer and a seller meet at 1100
    And 2s pass
    Then the mark price is 900
    When the block ends
    Then the mark price is <price>

    Examples:
      | weight | power | price   |
      | 0      | 1     | 1033.33 |
      | 0.5    | 1     | 1042.85 |
      | 1      | 1     | 1066.66 |
      | 1      | 2     | 1057.14 |
      | 1      | 2.9   | 1057.14 |
      | 2      | 1     | 1100    |
      | 5      | 1     | 900     |

  @except:vega-0.79
  Scenario: With no frequency set, nothing decays
    Given the next market's mark price is by weight of:
      | source | decay weight |
      | trades | 1            |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When a buyer and a seller meet at 1010
    And a buyer and a seller meet at 1030 for 3
    And the block ends
    Then the mark price is 1025

  Scenario: With a frequency of zero it never has a value
    Given the mark price is updated every 0s
    And the next market's mark price is by weight of:
      | source |
      | trades |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And a trade at 1010 goes through
    When the block ends
    Then the mark price is 1000

  Scenario: It keeps its value between trades, until the last of them is stale
    Given the mark price is updated every 1s
    And the next market's mark price is by weight of:
      | source | name | stale after |
      | trades |      | 10s         |
      | oracle | feed | 1h          |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And a trade at 1010 goes through
    And the oracle "feed" reports 1030
    When 10s pass
    And 1s passes
    Then the mark price is 1020
    When the block ends
    Then the mark price is 1030
