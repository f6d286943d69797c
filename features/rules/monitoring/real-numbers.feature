Feature: Numbers as venues really have them
  A venue may refuse the values of a scenario that is tagged extreme. If it takes them, it must get them right.

  Background:
    Given the mark price is updated at every block end

  @except:spec-2023 @shows:model-free-bounds @0032-PRIM-043
  Scenario Outline: <reference> times a factor is exactly <bound>, which binary floats miss
    Given a future market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1h      | <down>      | <up>      | 60s       |
    And the market opened at <reference>
    Then a trade at <bound> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s

    Examples:
      | reference | down | up   | bound | outside |
      | 100       | 0.56 | 1.13 | 113   | 113.01  |
      | 100       | 0.56 | 1.13 | 56    | 55.99   |
      | 110       | 0.68 | 1.15 | 126.5 | 126.51  |
      | 110       | 0.68 | 1.15 | 74.8  | 74.79   |

  @except:spec-2023 @shows:model-free-bounds
  Scenario Outline: With a tick of <tick>, factors of 0.95 and 1.1 allow <inside> and not <outside>
    Given the next market has:
      | tick   |
      | <tick> |
    And a future market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.95        | 1.1       | 60s       |
    And the market opened at <reference>
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s

    Examples: A few ticks
      | tick     | reference | inside   | outside  |
      | 0.000001 | 0.000025  | 0.000027 | 0.000028 |
      | 0.000001 | 0.000025  | 0.000024 | 0.000023 |

    @extreme
    Examples: More digits than a float has
      | tick                 | reference               | inside                  | outside                 |
      | 0.000000000000000001 | 3000.000000000000000011 | 3300.000000000000000012 | 3300.000000000000000013 |
      | 0.000000000000000001 | 3000.000000000000000011 | 2850.000000000000000011 | 2850.00000000000000001  |
      | 1                    | 90071992547409931       | 99079191802150924       | 99079191802150925       |

  @shows:model-based-bounds
  Scenario Outline: With a tick of <tick>, the model allows <inside> and not <outside>
    The range is the reference times 0.95945 to 1.04199.

    Given the next market has:
      | tick   |
      | <tick> |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at <reference>
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s

    Examples: A cheap asset and a dear one
      | tick     | reference  | inside    | outside   |
      | 0.000001 | 0.01       | 0.010419  | 0.010422  |
      | 1        | 1000000000 | 959500000 | 959400000 |

    @extreme
    Examples: 18 decimals
      | tick                 | reference        | inside                  | outside              |
      | 0.000000000000000001 | 1000             | 1041.900000000000000001 | 1042.1               |
      | 0.000000000000000001 | 0.00000000000001 | 0.000000000000009595    | 0.000000000000009593 |

  @extreme @shows:model-based-bounds
  Scenario: An asset of 18 decimals leaves the range of a market of 2 as it is
    Given the next market has:
      | asset decimals |
      | 18             |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then a trade at 1041.9 goes through
    When a buyer and a seller meet at 1042.1
    Then the market is in a price auction of 60s

  @extreme @shows:auction-length @shows:auction-extension
  Scenario: Extensions keep their fractions of a second
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 1500ms    |
      | 2h      | 0.999       | 750ms     |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 1499ms pass
    Then the market is in a price auction of 1500ms
    When 2ms pass
    Then the market is in a price auction of 2250ms
    When 748ms pass
    Then there are no new trades
    When 2ms pass
    Then the new trades total 1 at 1100

  @extreme @shows:auction-length
  Scenario: An auction that starts between two seconds is not cut short
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And 700ms pass
    When a buyer and a seller meet at 1050
    And 59999ms pass
    Then there are no new trades
    When 2ms pass
    Then the new trades total 1 at 1050

  @extreme @shows:reference-price @shows:model-based-bounds
  Scenario: A horizon keeps its fraction of a second, and so do the times in the history
    Given a future market with volatility 50 and the triggers:
      | horizon | probability | extension |
      | 1500ms  | 0.99        | 60s       |
      | 1m      | 0.99        | 60s       |
    And the market opened at 1000
    And 300ms pass
    And a trade at 1028.3 goes through
    And 400ms pass
    And a trade at 972.3 goes through
    When 1099ms pass
    Then the bounds are, to within 0.3:
      | horizon | reference | max     |
      | 1500ms  | 1000      | 1028.41 |
      | 1m      | 1000      | 1191.49 |
    When 1ms passes
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1500ms  | 1028.3    |
      | 1m      | 1000      |

  @shows:price-history @shows:auction-length
  Scenario: A horizon of a year looks all the way back, and an extension may last days
    The range is about 586 to 1640 around 1000, and would be 879 to 2461 around 1500.

    Given a future market with volatility 0.2 and the triggers:
      | horizon | probability | extension |
      | 365d    | 0.99        | 2d        |
    And the market opened at 1000
    And 1d passes
    And a trade at 1500 goes through
    When 363d pass in blocks of 33d
    Then a trade at 590 goes through
    When a buyer and a seller meet at 1650
    And 47h59m59s pass
    Then the market is in a price auction of 2d
    When 2s pass
    Then the new trades total 1 at 1650

  @extreme @shows:model-based-bounds @shows:price-history
  Scenario Outline: A horizon of two years has its own range, and looks all the way back
    The range is 463.82 to 1990.39 around 1000, and would be 695.72 to 2985.59 around 1500.

    Given a future market with volatility 0.2 and the triggers:
      | horizon | probability | extension |
      | 730d    | 0.99        | 60s       |
    And the market opened at 1000
    And 1d passes
    And a trade at 1500 goes through
    When 728d pass in blocks of 91d
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s

    Examples:
      | inside | outside |
      | 1989   | 1991    |
      | 464.3  | 463.6   |

  @extreme @shows:model-based-bounds
  Scenario: A probability keeps all of its nines
    The range is 891.94 to 1120.87.

    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability    | extension |
      | 1h      | 0.999999999999 | 60s       |
    And the market opened at 1000
    Then a trade at 1120.6 goes through
    When a buyer and a seller meet at 1121.1
    Then the market is in a price auction of 60s

  @shows:price-history @0032-PRIM-039
  Scenario: Thousands of mark prices push no older one out of the history
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
      | 1d      | 0.99        | 5m        |
    And the market opened at 1000
    And 1m passes
    And a trade at 1020 goes through
    And 10s pass
    When 4200 trades alternate between 1001 and 1002, 1s apart
    And 49m54s pass
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1001      |
      | 2h      | 1020      |
      | 1d      | 1000      |

  @shows:model-based-bounds
  Scenario: Markets with the same triggers and different models each have their own bounds
    Given a future market with volatility 0.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a future market with volatility 3 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then a trade at 1085.3 goes through
    When a buyer and a seller meet at 1085.6
    Then the market is in a price auction of 60s
    When we turn to the market "1"
    Then a trade at 1013.8 goes through
    When a buyer and a seller meet at 1013.9
    Then the market is in a price auction of 60s

  @extreme @shows:model-based-bounds
  Scenario: So do markets that differ only in their drift
    With a drift of 50 the range is 964.94 to 1047.95.

    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a future market with volatility 1.5 and drift 50 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then a trade at 1047.8 goes through
    When we turn to the market "1"
    And a buyer and a seller meet at 1047.8
    Then the market is in a price auction of 60s
