Feature: Nothing from before a price auction outlives it
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Background:
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000

  @shows:reset-after-auction
  Scenario: The old bounds are gone in the very block that ends the auction
    Given a trade at 1000 goes through
    And a buyer and a seller meet at 1050
    When 61s pass
    Then the new trades total 1 at 1050
    And a trade at 1090 goes through
    When a buyer and a seller meet at 1000
    Then the market is in a price auction of 60s
    And there are no new trades

  @shows:reset-after-auction
  Scenario: A trigger that did not fire is reset too
    Given a buyer and a seller meet at 1050
    When 61s pass
    And 1s passes
    Then the bounds are, to within 0.1:
      | horizon | reference | min     | max     |
      | 1h      | 1050      | 1007.43 | 1094.09 |
      | 2h      | 1050      | 974.32  | 1130.98 |

  @shows:reset-after-auction
  Scenario: Every trigger that fired can fire again
    Given a buyer and a seller meet at 1100
    And 61s pass
    And 5m pass
    Then the new trades total 1 at 1100
    When a buyer and a seller meet at 1200
    Then the market is in a price auction of 60s
    When 61s pass
    Then the market is in a price auction of 6m
    And there are no new trades

  @shows:reset-after-auction
  Scenario: An earlier price does not come back as the reference when it is a horizon old
    Given a trade at 970 goes through
    And 30m pass
    And a buyer and a seller meet at 1050
    And 61s pass
    Then the new trades total 1 at 1050
    When 35m pass
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1050      |
      | 2h      | 1050      |
    And a trade at 1090 goes through

  @shows:auction-end @shows:reset-after-auction @shows:auction-length
  Scenario: With nothing to uncross, the auction ends on time and leaves the mark price alone
    Given a trade at 1030 goes through
    And 1s passes
    And these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1100  |
      | bid   | buy  | 1    | 1100  |
    When the order "bid" is cancelled
    And 59s pass
    Then the market is in a price auction of 60s
    When 2s pass
    Then the market trades continuously
    And there are no new trades
    And the mark price is 1030
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1030      |
      | 2h      | 1030      |
    And the book is:
      | order |
      | ask   |

  @shows:uncrossing-mark-price
  Scenario: Its own price is the mark price at once, without waiting for the next update
    Given the mark price is updated every 10m
    And a buyer and a seller meet at 1050
    And a buyer and a seller meet at 1060 for 10
    When 30s pass
    Then the mark price is 1000
    When 31s pass
    And the block ends
    Then the new trades total 10 at 1060
    And the mark price is 1060

  @decision @open:uncrossing-mark-timing
  Scenario: It does not wait for the end of the block either
    Given a buyer and a seller meet at 1050
    When 61s pass
    Then the mark price is 1050
