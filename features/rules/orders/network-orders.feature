@decision @open:network-order-price
Feature: The network's own orders are neither checked nor recorded

  Background:
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000

  @open:last-traded-price
  Scenario Outline: Its trade at <price> moves neither the prices nor the bounds
    When these orders arrive:
      | party   | side | size | price   | time in force |
      | maker   | buy  | 1    | <price> | GTC           |
      | network | sell | 1    | market  | FOK           |
    Then the new trades total 1 at <price>
    When 61m pass
    Then the market trades continuously
    And the last traded price is 1000
    And the mark price is 1000
    And the bounds are:
      | reference |
      | 1000      |

    Examples:
      | price |
      | 900   |
      | 990   |

  Scenario: They cannot rest, or trade in an auction
    When these orders arrive:
      | party   | side | size | price | time in force | refusal         |
      | network | sell | 1    | 1050  | GTC           | invalid-order   |
      | ann     | sell | 1    | 1050  | GTC           |                 |
      | bob     | buy  | 1    | 1050  | GTC           |                 |
      | network | sell | 1    | 1050  | IOC           | continuous-only |
    Then the market is in a price auction of 60s
    And there are no new trades
