@0032-PRIM-021 @0032-PRIM-038 @shows:auction-extension @shows:auction-end
Feature: Larger orders placed in the extension set the price, and the auction lasts both periods
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Scenario Outline: Later orders at <price> decide the auction, but not its length
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1100  |
      | bid   | buy  | 1    | 1100  |
    Then the market is in a price auction of 60s
    When 61s pass
    Then the market is in a price auction of 6m
    When these orders arrive:
      | order    | side | size | price   |
      | late ask | sell | 10   | <price> |
      | late bid | buy  | 10   | <price> |
    And 298s pass
    Then the market is in a price auction of 6m
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades total 10 at <price>
    And the book is:
      | order      | remaining |
      | <bid left> | 1         |
      | <ask left> | 1         |

    Examples:
      | product | price | bid left | ask left |
      | future  | 1150  | bid      | late ask |
      | future  | 1020  | late bid | ask      |
      | spot    | 1150  | bid      | late ask |
      | spot    | 1020  | late bid | ask      |
