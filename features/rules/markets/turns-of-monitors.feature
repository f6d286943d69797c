@decision @open:other-protections
Feature: When the monitors of a market are asked
  Both triggers allow 900 to 1100, and each extends an auction by 60s.

  Background:
    Given the next market monitors liquidity:
      | window | scaling factor | triggering ratio |
      | 1h     | 2              | 0.5              |
    And a future market with moves of 100 down and 100 up and 2 triggers
    And "lp" sets their stake to 3000
    And these orders arrive:
      | side | size | price |
      | buy  | 1    | 500   |
      | sell | 1    | 1500  |
    And the market opened at 1000

  Scenario: Price monitoring finishes with its own auction before liquidity is asked
    When a buyer and a seller meet at 1150
    And "lp" sets their stake to 0
    And 61s pass
    Then the market is in a price auction of 2m
    And the auction was extended by price monitoring
    When 60s pass
    Then the market is in a price auction with no set end
    And the auction was extended by liquidity monitoring
    And there are no new trades

  Scenario: None is asked once trading is terminated, although the book is empty
    When trading is terminated
    And 10s pass
    Then the market is terminated
    And the book is empty
    And there are no new events
