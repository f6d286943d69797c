@protection:batches
Feature: Frequent batch auctions are a market's way to trade
  The trigger allows 900 to 1100, and its extension is 60s. The first batch began 1s before each
  scenario does.

  Background:
    Given the mark price is updated at every block end
    And the next market has:
      | batch auction |
      | 10s           |

  Scenario Outline: A <product> market trades at the end of each batch, at one price
    Given a <product> market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When these orders arrive:
      | side | size | price | time in force | refusal |
      | sell | 1    | 1000  | GTC           |         |
      | sell | 1    | 1020  | GTC           |         |
      | buy  | 1    | 1020  | IOC           | any     |
      | buy  | 2    | 1020  | GTC           |         |
    And 8s pass
    Then the market is in a batch auction of 10s
    And there are no new trades
    When 2s pass
    Then the new trades total 2 at 1020
    And the market is in a batch auction of 10s
    When the block ends
    Then the mark price is 1020

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario: A batch with nothing to trade is followed by another, which keeps all but GFA orders
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When these orders arrive:
      | order   | side | size | price | time in force |
      | lasting | buy  | 1    | 990   | GTC           |
      | brief   | sell | 1    | 1010  | GFA           |
    And 10s pass
    Then the market is in a batch auction of 10s
    And the auction began 0s ago
    And there are no new trades
    And the book is:
      | order   |
      | lasting |

  @shows:valid-price-proceeds
  Scenario Outline: A batch trades on the bound at <price>
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When a buyer and a seller meet at <price>
    And 10s pass
    Then the new trades total 1 at <price>
    And the market is in a batch auction of 10s

    Examples:
      | price |
      | 900   |
      | 1100  |

  @shows:any-trading-mode
  Scenario Outline: A batch that would uncross at <price> becomes a price auction
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When a buyer and a seller meet at <price>
    And 5s pass
    Then the market is in a batch auction of 10s
    When 5s pass
    And 58s pass
    Then there are no new trades
    When 3s pass
    Then the new trades total 1 at <price>
    And the market is in a batch auction of 10s
    When a buyer and a seller meet at <next>
    And 11s pass
    Then the new trades total 1 at <next>

    Examples:
      | price   | next |
      | 899.99  | 800  |
      | 1100.01 | 1200 |

  Scenario: Only the price at which a batch ends is checked
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When a buyer and a seller meet at 1150
    And 5s pass
    Then the indicative price is 1150 for 1
    When a buyer and a seller meet at 1050 for 5
    And 5s pass
    Then the new trades total 5 at 1050
    And the market is in a batch auction of 10s

  @decision @open:after-other-auctions @open:holding-other-auctions
  Scenario: Batches do not reset the bounds, so the price cannot creep past them
    Given a future market with moves of 100 down and 100 up and 1 trigger
    And the market opened at 1000
    When a buyer and a seller meet at 1090
    And 11s pass
    Then the new trades total 1 at 1090
    When a buyer and a seller meet at 1150
    And 11s pass
    Then the market is in a price auction of 60s
    And there are no new trades
