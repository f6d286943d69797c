@rules:spec @shows:transaction-checked
Feature: An order is checked however its matching ends
  Around 1000 the trigger allows 959.45 to 1041.99.

  Background:
    Given the referee is watching
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000

  Scenario: It passes a bound, and then meets its own party's order
    When these orders arrive:
      | party | side | size | price |
      | bob   | sell | 1    | 1040  |
      | bob   | sell | 1    | 1045  |
      | ann   | sell | 1    | 1050  |
      | ann   | buy  | 3    | 1050  |
    Then the referee has no objection

  Scenario: It ends in an iceberg's hidden size
    When these orders arrive:
      | side | size | price | peak |
      | buy  | 1    | 960   |      |
      | buy  | 5    | 955   | 1    |
      | sell | 4    | 955   |      |
    Then the referee has no objection

  Scenario: Only the last of hundreds of fills is outside
    When 260 sell orders rest from 1001, 0.1 apart
    And these orders arrive:
      | side | size | price |
      | sell | 1    | 1045  |
      | buy  | 261  | 1045  |
    Then the market is in a price auction of 60s
    And there are no new trades
