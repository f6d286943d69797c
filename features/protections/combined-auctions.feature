@protection:combined-auctions
Feature: An auction ends only when no monitor would start another at once
  The trigger allows 900 to 1100, and its extension is 60s. The target stake is
  open interest × price × 0.2, and half of it keeps a liquidity auction from starting.
  One more unit at 1150 makes the target 11 × 1150 × 0.2 = 2530.

  Background:
    Given the mark price is updated at every block end
    And the next market monitors liquidity:
      | window | scaling factor | triggering ratio |
      | 1h     | 2              | 0.5              |
    And a future market with moves of 100 down and 100 up and 1 trigger
    And "lp" sets their stake to 3000
    And these orders arrive:
      | order | side | size | price |
      | bid   | buy  | 1    | 500   |
      | ask   | sell | 1    | 1500  |
    And the market opened with "ann" buying 10 from "bob" at 1000

  Scenario: A price auction ends on time if the stake would start no auction
    When a buyer and a seller meet at 1150
    And "lp" sets their stake to 1265
    And 61s pass
    Then the market trades continuously
    And the new trades total 1 at 1150

  Scenario: Liquidity extends a price auction, until the whole target is met
    When a buyer and a seller meet at 1150
    And "lp" sets their stake to 1264.99
    And 30s pass
    Then the auction has not been extended
    When 31s pass
    Then the market is in a price auction with no set end
    And the auction was extended by liquidity monitoring
    When "lp" sets their stake to 2529.99
    And 10m pass
    Then there are no new trades
    When "lp" sets their stake to 2530
    And 1s passes
    Then the market trades continuously
    And the new trades total 1 at 1150

  @shows:valid-price-proceeds
  Scenario: A liquidity auction ends inside the bounds with no extension
    When the order "bid" is cancelled
    And 1s passes
    And a buyer and a seller meet at 1100
    And these orders arrive:
      | side | size | price |
      | buy  | 1    | 500   |
    And 1s passes
    Then the market trades continuously
    And the new trades total 1 at 1100

  @shows:any-trading-mode
  Scenario: Price monitoring extends a liquidity auction, from when the liquidity is back
    When the order "bid" is cancelled
    And 1s passes
    And a buyer and a seller meet at 1150
    And 10m pass
    Then the auction has not been extended
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 500   |
    And 1s passes
    And 58s pass
    Then there are no new trades
    When 3s pass
    Then the market trades continuously
    And the new trades total 1 at 1150

  Scenario: A liquidity auction still needs its whole target after an extension
    When "lp" sets their stake to 0
    And 1s passes
    And a buyer and a seller meet at 1150
    And "lp" sets their stake to 2530
    And 1s passes
    Then the auction was extended by price monitoring
    When "lp" sets their stake to 2529.99
    And 61s pass
    Then the market is in a liquidity auction with no set end
    And there are no new trades

  @shows:any-trading-mode
  Scenario: Price monitoring extends a suspension, before anything trades outside the bounds
    When governance suspends the market
    And a buyer and a seller meet at 1150
    And 10m pass
    And governance resumes the market
    And 1s passes
    And 58s pass
    Then there are no new trades
    When 3s pass
    Then the market trades continuously
    And the new trades total 1 at 1150

  Scenario: A suspension holds a price auction past its end
    When a buyer and a seller meet at 1150
    And governance suspends the market
    And 10m pass
    Then the market is in a price auction with no set end
    And the auction was extended by governance monitoring
    And there are no new trades
    When governance resumes the market
    And 1s passes
    Then the market trades continuously
    And the new trades total 1 at 1150

  @shows:auction-length
  Scenario: Resuming does not cut a price auction short
    When a buyer and a seller meet at 1150
    And governance suspends the market
    And 10s pass
    And governance resumes the market
    And 49s pass
    Then the market is in a price auction of 60s
    And there are no new trades
    When 2s pass
    Then the new trades total 1 at 1150

  Scenario: Liquidity that returns does not lift a suspension
    When "lp" sets their stake to 0
    And 1s passes
    And governance suspends the market
    And "lp" sets their stake to 3000
    And 10m pass
    Then the market is in a liquidity auction with no set end
    And the auction was extended by governance monitoring
    When governance resumes the market
    And 1s passes
    Then the market trades continuously

  Scenario: Three monitors share one auction, which never ends in between
    When governance suspends the market
    And "lp" sets their stake to 0
    And 10s pass
    And governance resumes the market
    And 1s passes
    Then the market is in a governance auction with no set end
    And the auction was extended by liquidity monitoring
    When a buyer and a seller meet at 1150
    And "lp" sets their stake to 3000
    And 1s passes
    Then the new auction events are:
      | event            | cause      |
      | auction-started  | governance |
      | auction-extended | liquidity  |
      | auction-extended | price      |
    And the auction began 12s ago
    When 61s pass
    Then the market trades continuously
    And the new trades total 1 at 1150

  Scenario: A market does not open only to start a liquidity auction
    Given the next market monitors liquidity:
      | window | scaling factor | triggering ratio |
      | 1h     | 2              | 0.5              |
    And a future market with moves of 100 down and 100 up and 1 trigger
    And "lp" sets their stake to 3000
    When a buyer and a seller meet at 1000
    And 10s pass
    Then the market is in an opening auction with no set end
    And the auction was extended by liquidity monitoring
    And there are no new trades
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 500   |
      | sell | 1    | 1500  |
    And 1s passes
    Then the market trades continuously
    And the new trades total 1 at 1000

  Scenario: A suspended batch market goes back to its batches
    Given the next market has:
      | batch auction |
      | 10s           |
    And a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When a buyer and a seller meet at 1010
    And governance suspends the market
    And 1m passes
    Then the market is in a governance auction with no set end
    And there are no new trades
    When governance resumes the market
    And 1s passes
    Then the market is in a batch auction of 10s
    And the new trades total 1 at 1010
