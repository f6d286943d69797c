Feature: A spot market is monitored as a future whose mark price is the last trade

  @shows:bounds-at-opening
  Scenario Outline: A <product> market's history starts from its opening price and follows its trades
    Given the mark price is updated at every block end
    And the next market has:
      | opening auction |
      | 10s             |
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And a buyer and a seller meet at 1500
    And 1s passes
    When a buyer and a seller meet at 1000 for 10
    And 10s pass
    Then the new trades total 10 at 1000
    And the bounds are, to within 0.1:
      | reference | min    | max     |
      | 1000      | 959.45 | 1041.99 |
    When 1s passes
    Then a trade at 1020 goes through
    When 61m pass
    Then the bounds are, to within 0.1:
      | reference | min    | max     |
      | 1020      | 978.64 | 1062.83 |

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:minimum-auction-length @shows:uncrossing-mark-price
  Scenario: Its price auction gets the minimum length, and sets the mark price
    Given the minimum auction length is 2m
    And a spot market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And 119s pass
    Then the market is in a price auction of 2m
    When 2s pass
    And the block ends
    Then the new trades total 1 at 1050
    And the mark price is 1050

  @except:spec-2023 @shows:mark-price-checked
  Scenario: Its mark price is checked too
    1010 is valid around 1000. By the next update the 30m trigger's reference is 980, which allows up to 1008.95.

    Given the mark price is updated every 40m
    And a spot market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 30m     | 0.99        | 60s       |
      | 1d      | 0.99        | 5m        |
    And the market opened at 1000
    And a trade at 980 goes through
    And 40m pass
    And 1s passes
    And a trade at 1010 goes through
    When 40m pass
    And 1s passes
    Then the market is in a price auction
    And the mark price is 980

  @decision @open:candidate-timing
  Scenario Outline: A <product> market that does not trade has no new mark price
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    When 10s pass in blocks of 1s
    Then there are no new events

    Examples:
      | product |
      | future  |
      | spot    |

  @decision @open:market-lifecycle
  Scenario: A spot market takes no other mark price method, and no settlement price
    Given a spot market with volatility 1.5 and 1 trigger
    And the market opened at 1000
    When the mark price is changed to be by median of:
      | source |
      | book   |
    Then it is refused as invalid-mark-price-method
    When a settlement price of 1000 arrives
    Then it is refused as invalid-action
    And the market trades continuously
