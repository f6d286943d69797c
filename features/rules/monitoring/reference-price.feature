Feature: The reference is the latest price at least a horizon old, or else the earliest
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  Background:
    Given the mark price is updated at every block end

  @shows:reference-price
  Scenario: A move in small steps is measured from its start
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10m pass
    And a trade at 1040 goes through
    And 10m pass
    When a buyer and a seller meet at 1043
    Then the market is in a price auction of 60s
    And there are no new trades

  @shows:reference-price
  Scenario Outline: The bounds move with the reference, so that <inside> trades and <outside> does not
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 5m        |
    And the market opened at 1000
    And a trade at 1020 goes through
    When 61m pass
    Then the bounds are, to within 0.3:
      | horizon | reference | min    | max     |
      | 1h      | 1020      | 978.64 | 1062.83 |
      | 1d      | 1000      | 814.45 | 1220.28 |
    And a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | inside | outside |
      | 1062.7 | 1063    |
      | 978.8  | 978.5   |

  @shows:reference-price
  Scenario: The longest horizon's reference is the last price before it, not the first within it
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1010 goes through
    And 30m pass
    And a trade at 1020 goes through
    When 45m pass
    Then the bounds are, to within 0.1:
      | reference |
      | 1010      |
    When 16m pass
    Then the bounds are, to within 0.1:
      | reference |
      | 1020      |

  @shows:reference-price @shows:price-history
  Scenario: A market that has been quiet for longer than every horizon is still protected
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When 3d pass in blocks of 12h
    Then a trade at 1041.9 goes through
    When a buyer and a seller meet at 1042.1
    Then the market is in a price auction of 60s
    And there are no new trades

  @shows:price-history
  Scenario: Each market has its own history and its own auctions
    Given the next market has:
      | name |
      | calm |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1050
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1060
    Then the market is in a price auction of 60s
    When we turn to the market "calm"
    Then a trade at 1060 goes through

  @shows:reference-price @0032-PRIM-039
  Scenario: A price becomes the reference at the instant when it is one horizon old
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 5m        |
    And the market opened at 1000
    And 10m pass
    And a trade at 1020 goes through
    When 59m59s pass
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1000      |
      | 1d      | 1000      |
    When 1s passes
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1020      |
      | 1d      | 1000      |

  @decision @except:spec-2023 @open:prices-of-one-instant
  Scenario: The mark prices of one instant are averaged, whatever their volume
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1010 for 9
    And the block ends
    And a buyer and a seller meet at 1030
    And 61m pass
    Then the mark price is 1030
    And the bounds are:
      | reference |
      | 1020      |

  @shows:reference-price
  Scenario: A price is the reference for an order at the very instant when it is a horizon old
    Around 1035 the trigger allows 993.04 to 1078.46.

    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1035 goes through
    When 1h passes
    And a buyer and a seller meet at 990
    Then the market is in a price auction of 60s
    And there are no new trades

  @shows:reference-price @shows:price-history
  Scenario: Each horizon finds its own price, whichever is listed last and whichever price is nearest in time
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1d      | 0.99        | 5m        |
      | 2h      | 0.99        | 2m        |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And 1h passes
    And a trade at 1010 goes through
    And 50m pass
    And a trade at 1010.01 goes through
    And 59m pass
    And a trade at 1030 goes through
    When 59m pass in blocks of 1m
    Then the bounds are, to within 0.001:
      | horizon | reference |
      | 1h      | 1010.01   |
      | 2h      | 1010      |
      | 1d      | 1000      |

  @shows:reference-price @shows:auction-extension
  Scenario Outline: The reference moves on during an auction, so that at <price> the market <is>
    In the auction 1010 becomes the reference of the 1h trigger, which then allows 969.05 to 1052.41.

    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 10m     | 0.95        | 60s       |
      | 1h      | 0.99        | 5m        |
      | 1d      | 0.99        | 10m       |
    And the market opened at 1000
    And a trade at 1010 goes through
    And 59m30s pass
    When a buyer and a seller meet at <price>
    And 61s pass
    Then the market <is>

    Examples:
      | price | is                          |
      | 1047  | trades continuously         |
      | 965   | is in a price auction of 6m |
