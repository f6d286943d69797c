Feature: A coarse tick shuts out no valid price, and widens a model's range by less than a tick
  Around 1000 the 1h trigger's range is 959.4493 to 1041.9971.

  @shows:model-based-bounds
  Scenario Outline: With a tick of 5, <inside> trades and <outside> does not
    Given the next market has:
      | tick |
      | 5    |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | inside | outside |
      | 1040   | 1050    |
      | 960    | 950     |

  @except:spec-2023 @shows:valid-price-proceeds @shows:mark-price-checked
  Scenario Outline: With a tick of 5, a mark price of <inside> is valid and one of <outside> is not
    Given the mark price is updated at every block end
    And the next market has:
      | tick |
      | 5    |
    And the next market's mark price is by weight of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the oracle "feed" reports <inside>
    And 1s passes
    Then the mark price is <inside>
    And the market trades continuously
    When the oracle "feed" reports <outside>
    And 1s passes
    Then the market is in a price auction of 60s

    Examples:
      | inside | outside |
      | 1041.9 | 1047.1  |
      | 959.5  | 954.4   |

  @except:spec-2023 @shows:model-free-bounds @shows:valid-price-proceeds
  Scenario Outline: A model-free bound of <bound> holds for a mark price, although it is between ticks
    Given the mark price is updated at every block end
    And the next market has:
      | tick |
      | 1    |
    And the next market's mark price is by weight of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.95        | 1.1       | 60s       |
    And the market opened at 95
    When the oracle "feed" reports <bound>
    And 1s passes
    Then the mark price is <bound>
    And the market trades continuously
    When the oracle "feed" reports <outside>
    And 1s passes
    Then the market is in a price auction of 60s

    Examples:
      | bound | outside |
      | 104.5 | 104.51  |
      | 90.25 | 90.24   |

  @except:spec-2023 @shows:reference-price
  Scenario: A reference between ticks is not moved to one
    Around 1004 the range is 963.29 to 1046.16.

    Given the mark price is updated at every block end
    And the next market has:
      | tick |
      | 5    |
    And the next market's mark price is by weight of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And the oracle "feed" reports 1004
    And 1s passes
    When 61m pass
    Then a trade at 1045 goes through
    When a buyer and a seller meet at 955
    Then the market is in a price auction of 60s

  @except:spec-2023 @shows:reference-price @shows:model-free-bounds
  Scenario Outline: Around 100.9 a model-free trigger allows 95.855 to 110.99, so <outside> is outside
    Given the mark price is updated at every block end
    And the next market has:
      | tick |
      | 1    |
    And the next market's mark price is by weight of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.95        | 1.1       | 60s       |
    And the market opened at 100
    And the oracle "feed" reports 100.9
    And 1s passes
    When 61m pass
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s

    Examples:
      | inside | outside |
      | 96     | 95      |
      | 110    | 111     |

  @decision @open:bound-rounding
  Scenario Outline: With a tick of <tick>, the bounds are <min> and <max>, and both are valid
    Given the next market has:
      | tick   |
      | <tick> |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then the bounds are:
      | min   | max   |
      | <min> | <max> |
    And a trade at <min> goes through
    And a trade at <max> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | tick  | min    | max      | outside  |
      | 0.001 | 959.45 | 1041.997 | 1041.998 |
      | 0.01  | 959.45 | 1041.99  | 1042     |
      | 0.01  | 959.45 | 1041.99  | 959.44   |
      | 0.25  | 959.5  | 1041.75  | 1042     |
      | 1     | 960    | 1041     | 959      |

  @decision @open:bound-rounding
  Scenario: An asset with more decimals than the market does not make the bounds finer
    Given the next market has:
      | tick | asset decimals |
      | 0.1  | 6              |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then the bounds are:
      | min   | max    |
      | 959.5 | 1041.9 |
