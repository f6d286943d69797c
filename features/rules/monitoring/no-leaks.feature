Feature: Nothing carries over from another market, an earlier auction or a refused request
  The 1h trigger allows 959.45 to 1041.99 around 1000, and 988.24 to 1073.25 around 1030.

  Background:
    Given the mark price is updated at every block end
    And the network's default triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And a future market with volatility 1.5 and the default triggers
    And the market opened at 1000
    And a trade at 1030 goes through
    And 10s pass

  @shows:price-history
  Scenario: An update to another market leaves the history alone
    Given a future market with volatility 1.5 and the default triggers
    And the market opened at 1000
    When the risk model is changed to volatility 3
    And we turn to the market "1"
    And 10s pass
    Then a trade at 965 goes through

  @shows:price-history
  Scenario: The end of another market's auction leaves the history alone
    Given a future market with volatility 1.5 and the default triggers
    And the market opened at 1000
    And a buyer and a seller meet at 1050
    And 61s pass
    And the market trades continuously
    When we turn to the market "1"
    Then a trade at 965 goes through

  @shows:transaction-checked
  Scenario: A trigger guards this market while its equal has fired in another
    Given a future market with volatility 1.5 and the default triggers
    And the market opened at 1000
    And a buyer and a seller meet at 1050
    When we turn to the market "1"
    And a buyer and a seller meet at 950
    Then the market is in a price auction of 60s

  @shows:price-history
  Scenario: A refused update leaves the history alone
    When the triggers are changed to:
      | horizon | probability | extension |
      | 1h      | 1.5         | 60s       |
    Then it is refused
    When 10s pass
    Then a trade at 965 goes through

  @shows:price-history
  Scenario: The price of a refused order never becomes a reference
    When these orders arrive:
      | order | side | size | price | time in force | refusal |
      | far   | sell | 1    | 1200  | GTC           |         |
      | taker | buy  | 1    | 1200  | IOC           | any     |
    And 61m pass
    Then a trade at 990 goes through

  @shows:atomic-check
  Scenario: A refused amendment leaves its order as it was
    Given these orders arrive:
      | order | side | size | price | time in force |
      | far   | sell | 1    | 1200  | GTC           |
      | mover | buy  | 1    | 1000  | GFN           |
    When these orders are amended:
      | order | price |
      | mover | 1200  |
    Then it is refused
    And the book is:
      | order | price |
      | mover | 1000  |
      | far   | 1200  |

  @shows:default-triggers
  Scenario: An update to a market that took the default leaves the default alone
    Given the triggers are changed to:
      | horizon | probability | extension |
      | 10m     | 0.95        | 30s       |
    When a future market with volatility 1.5 and the default triggers
    Then the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |

  @shows:reset-after-auction
  Scenario: The second auction restarts the history, as the first did
    Around 1050 the trigger allows up to 1094.09, and around 1110 up to 1156.61.

    Given a buyer and a seller meet at 1050
    And 61s pass
    And the new trades total 1 at 1050
    When a buyer and a seller meet at 1110
    Then the market is in a price auction of 60s
    When 61s pass
    Then the new trades total 1 at 1110
    And a trade at 1150 goes through
