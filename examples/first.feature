# `prim steps` lists the steps, and `prim run features --watch` runs this at each save.
Feature: Price monitoring on our market
  Around 1000, the trigger below allows prices from about 959.5 to 1042.

  Scenario: A jump in price waits for an auction
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of 60s
    And there are no new trades
    When 61s pass
    Then the market trades continuously
    And the last traded price is 1100
