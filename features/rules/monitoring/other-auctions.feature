Feature: An auction of another kind cannot end outside the bounds
  Around 1000 the 1h trigger allows 959.45 to 1041.99. Only the opening auction is exempt.

  Background:
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And governance suspends the market
    And 10s pass

  @shows:any-trading-mode
  Scenario: Outside them, the trigger extends it before anything trades
    Given a buyer and a seller meet at 1043
    When governance resumes the market
    And 1s passes
    And 58s pass
    Then there are no new trades
    When 3s pass
    Then the market trades continuously
    And the new trades total 1 at 1043

  @shows:any-trading-mode @shows:valid-price-proceeds
  Scenario: Inside them, it ends with no extension
    Given a buyer and a seller meet at 1041.9
    When governance resumes the market
    And 1s passes
    Then the market trades continuously
    And the new trades total 1 at 1041.9

  @decision @open:after-other-auctions
  Scenario: Inside them, it ends, and the history restarts from its price
    Given a buyer and a seller meet at 1041.99
    When governance resumes the market
    And 1s passes
    Then the market trades continuously
    And the new trades total 1 at 1041.99
    And the bounds are:
      | reference |
      | 1041.99   |

  @decision @open:auction-age @open:holding-other-auctions
  Scenario: However long it lasts, it makes no trigger stale
    Given a buyer and a seller meet at 1043
    And 2h pass
    When governance resumes the market
    And 1s passes
    Then the market is in a governance auction
    And the auction was extended by price monitoring
    And there are no new trades
