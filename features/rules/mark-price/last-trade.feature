@decision @open:candidate-timing @open:mark-price-method
Feature: When the last trade becomes the mark price

  @except:vega-0.79
  Scenario: With no frequency set, at every block end
    Given a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And a trade at 1010 goes through
    And a trade at 1020 goes through
    Then the mark price is 1000
    When the block ends
    Then the mark price is 1020
    And a trade at 1030 goes through
    When the block ends
    Then the mark price is 1030

  Scenario: With a frequency, at the first block end a full period after the last update
  The opening auction's end is an update, and was 1s before the first trade.

    Given the mark price is updated every 10s
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And a trade at 1010 goes through
    When 8s pass
    And 1s passes
    Then the mark price is 1000
    When the block ends
    Then the mark price is 1010

  Scenario: An update that finds no trade still starts a new period
    Given the mark price is updated every 10s
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    When 9s pass
    And 1s passes
    Then there are no new events
    And a trade at 1010 goes through
    When 8s pass
    And 1s passes
    Then the mark price is 1000
    When the block ends
    Then the mark price is 1010

  Scenario: Never during an auction, and always with its uncrossing
    Given the mark price is updated every 30s
    And a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    And a trade at 1010 goes through
    When a buyer and a seller meet at 1050
    And 60s pass in blocks of 10s
    Then the mark price is 1000
    When 1s passes
    Then the mark price is 1050

  Scenario: A trade made just before a change of method is still the candidate
    Given the mark price is updated at every block end
    And the next market's mark price is by weight of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    And a trade at 1010 goes through
    When the mark price is changed to be the last trade
    Then the mark price is 1000
    When the block ends
    Then the mark price is 1010
