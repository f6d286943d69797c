@rules:spec @shows:auction-extension
Feature: The price that is checked is the one at which the book would uncross now
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.
  The auction would first uncross at 1070. Just before its period ends, one change takes that to 1080 or more.
  Venues differ on which changes they take in an auction, so the referee judges what follows from this one's.

  Background:
    Given the referee is watching
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    And these orders arrive:
      | order    | side | size | price | expires in |
      | low-ask  | sell | 4    | 1070  | 10m        |
      | high-ask | sell | 12   | 1080  |            |
      | low-bid  | buy  | 5    | 1070  |            |
      | best-bid | buy  | 2    | 1085  |            |
    And 55s pass

  Scenario: A bid arrives behind the best
    When these orders arrive:
      | side | size | price |
      | buy  | 9    | 1080  |
    And 6s pass
    Then the market is in a price auction of 6m

  Scenario: An order is cancelled
    When the order "low-ask" is cancelled
    And 6s pass
    Then the market is in a price auction of 6m

  Scenario: A cancellation brings the price back inside
    When these orders arrive:
      | order | side | size | price |
      | late  | buy  | 9    | 1090  |
    And the order "late" is cancelled
    And 6s pass
    Then the market trades continuously
    And the new trades total 4 at 1070

  Scenario Outline: An amendment changes <what>
    When these orders are amended:
      | order   | price   | size change   |
      | <order> | <price> | <size change> |
    And 6s pass
    Then the referee has no objection

    Examples:
      | what    | order    | price | size change |
      | a price | low-bid  | 1080  |             |
      | a size  | best-bid |       | 8           |

  Scenario: An order expires
    When these orders arrive:
      | side | size | price | expires in |
      | buy  | 9    | 1090  | 2s         |
    And 3s pass
    And 3s pass
    Then the referee has no objection

  Scenario: One party's own orders are all that crosses
    When the order "low-ask" is cancelled
    And the order "high-ask" is cancelled
    And the order "best-bid" is cancelled
    And these orders arrive:
      | party | side | size | price |
      | ann   | sell | 1    | 1080  |
      | ann   | buy  | 1    | 1080  |
    And 6s pass
    Then the referee has no objection
