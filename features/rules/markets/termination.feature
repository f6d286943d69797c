@decision @open:market-lifecycle
Feature: Termination and settlement

  Background:
    Given a future market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    And these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1050  |

  Scenario: Termination stops every order, and nothing but a settlement price is taken after it
    When trading is terminated
    Then the market is terminated
    And the order "ask" has the status stopped
    And there are no bounds
    When these orders arrive:
      | side | size | price | refusal            |
      | buy  | 1    | 1000  | trading-terminated |
    And the order "ask" is cancelled
    Then it is refused as trading-terminated
    When the triggers are changed to no triggers
    Then it is refused as trading-terminated
    When trading is terminated
    Then it is refused as trading-terminated
    And the book is empty
    When a settlement price of 1500 arrives
    Then the market is settled
    And the mark price is 1500

  Scenario: A running auction ends with no uncrossing
    Given these orders arrive:
      | side | size | price |
      | buy  | 1    | 1050  |
    Then the market is in a price auction of 60s
    When trading is terminated
    And 61s pass
    Then the market is terminated
    And there are no new trades
    And the mark price is 1000

  Scenario: The latest settlement price before termination is the one, and it is final
    When a settlement price of 1400 arrives
    And a settlement price of 1500 arrives
    Then the market trades continuously
    And the mark price is 1000
    When trading is terminated
    Then the market is settled
    When a settlement price of 1600 arrives
    Then it is refused as trading-terminated
    And the mark price is 1500

  Scenario: A settlement price may be zero, but not negative
    Given trading is terminated
    When a settlement price of -1 arrives
    Then it is refused as invalid-price
    And the market is terminated
    When a settlement price of 0 arrives
    Then the market is settled
    And the mark price is 0
