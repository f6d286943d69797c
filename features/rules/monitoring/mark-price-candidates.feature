@except:spec-2023
Feature: No mark price goes round the monitor
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Background:
    Given the mark price is updated at every block end
    And the next market's mark price is by weight of:
      | source | name |
      | oracle | a    |
      | oracle | b    |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000

  @shows:mark-price-checked
  Scenario: The candidate is checked, not each of its sources
    When the oracle "a" reports 980
    And the oracle "b" reports 1100
    And 1s passes
    Then the mark price is 1040
    And the market trades continuously
    When the oracle "a" reports 990
    And 1s passes
    Then the mark price is 1040
    And the market is in a price auction of 60s

  @shows:mark-price-in-auction @shows:uncrossing-mark-price
  Scenario: Prices that arrive in the auction are discarded, and the uncrossing price is the next
    Given the oracle "a" reports 1050
    And 1s passes
    When the oracle "a" reports 1010
    And a buyer and a seller meet at 1030
    And 30s pass in blocks of 10s
    Then the market is in a price auction of 60s
    And the mark price is 1000
    When the mark price is updated every 10m
    And 30s pass
    And the block ends
    Then the market trades continuously
    And the new trades total 1 at 1030
    And the mark price is 1030
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1030      |
      | 2h      | 1030      |

  @shows:mark-price-checked @shows:reset-after-auction
  Scenario: The bounds do not restart from a rejected candidate
    Given the oracle "a" reports 1050
    And 1s passes
    Then the market is in a price auction of 60s
    When the oracle "a" reports 1000
    And the mark price is updated every 10m
    And 61s pass
    And 1s passes
    Then the market trades continuously
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1000      |
      | 2h      | 1000      |

  @shows:auction-extension
  Scenario Outline: The auction's own price decides on an extension, not the candidate's
    Given the oracle "a" reports <candidate>
    And 1s passes
    When a buyer and a seller meet at <price>
    And the oracle "a" reports <price>
    And the mark price is updated every 10m
    And 61s pass
    Then the market <is>

    Examples:
      | candidate | price | is                          |
      | 1050      | 1100  | is in a price auction of 6m |
      | 1100      | 1050  | trades continuously         |

  @shows:mark-price-checked
  Scenario: An oracle that an update brings in is checked too
    Given the mark price is changed to be by median of:
      | source | name |
      | oracle | c    |
    And 1s passes
    When the oracle "c" reports 1200
    And 1s passes
    Then the mark price is 1000
    And the market is in a price auction of 60s

  @shows:mark-price-in-auction
  Scenario: A candidate outside the second trigger's bounds does not lengthen an auction
    Given a buyer and a seller meet at 1050
    When the oracle "a" reports 1200
    And 30s pass in blocks of 10s
    Then the market is in a price auction of 60s
    And the mark price is 1000
    When the oracle "a" reports 1050
    And the mark price is updated every 10m
    And 31s pass
    Then the market trades continuously

  @shows:price-history
  Scenario: A trade that is no mark price does not move the reference
    Given the oracle "a" reports 1000
    And 1s passes
    And a trade at 1040 goes through
    When 61m pass
    Then a trade at 960 goes through
    When a buyer and a seller meet at 1043
    Then the market is in a price auction of 60s

  @shows:minimum-auction-length
  Scenario: An auction that a candidate starts gets the minimum length too
    Given the minimum auction length is 2m
    When the oracle "a" reports 1050
    And 119s pass
    Then the market is in a price auction of 2m

  @decision @open:oracle-in-auction
  Scenario: An oracle's value outlives the auction, and makes a new candidate after it
    Given a buyer and a seller meet at 1050
    And the oracle "a" reports 1020
    When 61s pass
    Then the mark price is 1050
    When the block ends
    Then the mark price is 1020
    And the market trades continuously

  @decision @open:oracle-in-auction
  Scenario: An oracle that stays out of bounds starts one auction after another
    Given the oracle "a" reports 1050
    And 1s passes
    When 60s pass
    Then the market trades continuously
    When 1s passes
    Then the market is in a price auction of 60s
    And the auction began 1s ago
    And the mark price is 1000
