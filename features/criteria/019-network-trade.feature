@0032-PRIM-019
Feature: A network trade outside the bounds starts no auction
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  Scenario Outline: The network can <side> at <price>, where anyone else starts an auction
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | party   | side    | size | price   | time in force |
      | maker   | <other> | 2    | <price> | GTC           |
      | network | <side>  | 1    | <price> | FOK           |
    Then the new trades total 1 at <price>
    And the market trades continuously
    When 10s pass
    Then the market trades continuously
    When these orders arrive:
      | party  | side   | size | price   |
      | trader | <side> | 1    | <price> |
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | side | other | price |
      | sell | buy   | 900   |
      | buy  | sell  | 1100  |
