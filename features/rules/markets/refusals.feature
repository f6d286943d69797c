@decision @open:market-lifecycle
Feature: A setting that makes no sense is refused with its reason, and changes nothing

  Scenario Outline: A market whose <setting> is <value>
    Given the next market has:
      | <setting> |
      | <value>   |
    And a future market with volatility 1.5 and no triggers
    Then it is refused as invalid-market
    And the market does not exist

    Examples:
      | setting         | value |
      | tick            | 0     |
      | tick            | -1    |
      | opening auction | -1s   |

  Scenario: A market whose name is taken
    Given the next market has:
      | name |
      | BTC  |
    And a future market with volatility 1.5 and 1 trigger
    And the next market has:
      | name |
      | BTC  |
    And a future market with volatility 1.5 and 2 triggers
    Then it is refused as duplicate-market
    And the market has 1 trigger

  Scenario Outline: A risk model with <model>
    Given a future market with <model> and 1 trigger
    Then it is refused as invalid-risk-model
    And the market does not exist
    Given a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    When the risk model is changed to <model>
    Then it is refused as invalid-risk-model
    And the bounds are, to within 0.01:
      | min    | max     |
      | 959.45 | 1041.99 |

    Examples:
      | model                      |
      | volatility 0               |
      | volatility -1              |
      | moves of 10 down and -1 up |

  Scenario Outline: A mark price with <fault>
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When the mark price is changed to be by weight of:
      | source   | weight   | stale after   | decay power |
      | book     | 1        | 1m            |             |
      | <source> | <weight> | <stale after> | <power>     |
    Then it is refused as invalid-mark-price-method
    And a trade at 1010 goes through
    When the block ends
    Then the mark price is 1010

    Examples:
      | fault                  | source | weight | stale after | power |
      | a source given twice   | book   | 1      | 1m          |       |
      | a negative weight      | trades | -1     | 1m          |       |
      | a negative lifetime    | trades | 1      | -1m         |       |
      | a decay power over 100 | trades | 1      | 1m          | 101   |

  Scenario: A price from an unknown oracle, or one that is not positive
    Given the next market's mark price is by median of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When the oracle "other" reports 1010
    Then it is refused as unknown-oracle
    When the oracle "feed" reports 0
    Then it is refused as invalid-price
    When 10s pass
    And the block ends
    Then the mark price is 1000

  Scenario: A network parameter that is negative
    Given the minimum auction length is 2m
    When the minimum auction length is -1s
    Then it is refused as invalid-network-parameter
    When the mark price is updated every -1s
    Then it is refused as invalid-network-parameter
    Given a future market with volatility 1.5 and no triggers
    Then the market is in an opening auction of 2m
