@decision @open:mark-price-method
Feature: A mark price from several sources

  Background:
    Given the mark price is updated at every block end

  Scenario Outline: By <method>, with weights of <a>, <b> and <c>, it is <price>
  Each term of a weighted sum is rounded down.

    Given the next market's mark price is by <method> of:
      | source | name | weight |
      | oracle | a    | <a>    |
      | oracle | b    | <b>    |
      | oracle | c    | <c>    |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When the oracle "a" reports 1100
    And the oracle "b" reports 1000
    And the oracle "c" reports 1030
    Then the mark price is 1000
    When the block ends
    Then the mark price is <price>

    Examples:
      | method | a | b | c | price   |
      | weight | 2 | 1 | 1 | 1057.5  |
      | weight | 0 | 1 | 2 | 1019.99 |
      | weight | 0 | 0 | 0 | 1000    |
      | median | 9 | 1 | 1 | 1030    |

  Scenario: The median of an even number is the mean of the middle two, rounded down
    Given the next market's mark price is by median of:
      | source | name   |
      | oracle | a      |
      | oracle | b      |
      | oracle | silent |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When the oracle "a" reports 1010
    And the oracle "b" reports 1020.01
    And the block ends
    Then the mark price is 1015

  Scenario: The median of the other sources can be a source itself
    Given the next market's mark price is by weight of:
      | source | name | weight |
      | oracle | a    | 1      |
      | oracle | b    | 0      |
      | oracle | c    | 0      |
      | median |      | 3      |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When the oracle "a" reports 1100
    And the oracle "b" reports 1000
    And the oracle "c" reports 1020
    And the block ends
    Then the mark price is 1040

  Scenario Outline: By <method>, a source counts until it is stale
    Given the next market's mark price is by <method> of:
      | source | name  | stale after |
      | oracle | brief | 10s         |
      | oracle | long  | 1m          |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And the oracle "brief" reports 1010
    And the oracle "long" reports 1030
    When 10s pass
    And 1ms passes
    Then the mark price is 1020
    When 1m passes
    Then the mark price is 1030
    And the new events are:
      | event      | price |
      | mark-price | 1020  |
      | mark-price | 1020  |
      | mark-price | 1030  |
    # With no fresh source there is no candidate.
    When the block ends
    Then there are no new events
    And the mark price is 1030

    Examples:
      | method |
      | weight |
      | median |

  Scenario: A source that has a price when the market opens gives the first mark price
    Given the next market's mark price is by median of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and 1 trigger
    When the oracle "feed" reports 1200
    And the market opened at 1000
    Then the mark price is 1200
    And the last traded price is 1000
    And the market trades continuously

  Scenario: A new method starts with empty sources
    Given the next market's mark price is by median of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And the oracle "feed" reports 1020
    When the mark price is changed to be by weight of:
      | source | name |
      | oracle | feed |
    And the block ends
    Then the mark price is 1000
    When the mark price is changed to be the last trade
    Then a trade at 1030 goes through
    When the block ends
    Then the mark price is 1030
