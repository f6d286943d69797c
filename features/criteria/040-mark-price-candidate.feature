@0032-PRIM-040 @shows:mark-price-checked
Feature: A mark price candidate outside the bounds is rejected, however it was calculated
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  @shows:valid-price-proceeds @shows:mark-price-in-auction
  Scenario Outline: By <method> of oracles, <inside> is taken and <outside> is not
    Given the mark price is updated at every block end
    And the next market's mark price is by <method> of:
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
    Then the mark price is <inside>
    And the market is in a price auction of 60s
    When the oracle "feed" reports 1010
    And 10s pass
    Then the mark price is <inside>

    Examples:
      | method | inside | outside |
      | weight | 1041.9 | 1042.1  |
      | weight | 959.5  | 959.4   |
      | median | 1041.9 | 1042.1  |
      | median | 959.5  | 959.4   |

  @shows:valid-price-proceeds
  Scenario Outline: By <method> of oracles, one that is out of bounds does not spoil a valid candidate
    Given the mark price is updated at every block end
    And the next market's mark price is by <method> of:
      | source | name |
      | oracle | a    |
      | oracle | b    |
      | oracle | c    |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the oracle "a" reports 1002
    And the oracle "b" reports 1035
    And the oracle "c" reports 1068
    And 1s passes
    Then the mark price is 1035
    And the market trades continuously

    Examples:
      | method |
      | weight |
      | median |

  Scenario Outline: By <method> of the book, a mid price outside the bounds is not taken
    Given the mark price is updated at every block end
    And the next market's mark price is by <method> of:
      | source |
      | book   |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | side | size | price  |
      | buy  | 1    | 1000   |
      | sell | 1    | 1083.8 |
    And 1s passes
    Then the mark price is 1041.9
    When these orders arrive:
      | side | size | price  |
      | buy  | 1    | 1000.4 |
    And 1s passes
    Then the mark price is 1041.9
    And the market is in a price auction of 60s

    Examples:
      | method |
      | weight |
      | median |

  Scenario Outline: By <method> of oracles, a candidate of <outside> is held to the second trigger too
    Around 1000 the 1h trigger allows 918.09 to 1088.94, and the 2h trigger 943.07 to 1059.82.

    Given the mark price is updated at every block end
    And the next market's mark price is by <method> of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.9999999   | 60s       |
      | 2h      | 0.99        | 5m        |
    And the market opened at 1000
    When the oracle "feed" reports <outside>
    And 1s passes
    Then the mark price is 1000
    And the market is in a price auction of 5m

    Examples:
      | method | outside |
      | weight | 1060    |
      | median | 943     |

  Scenario Outline: A model-free trigger takes a candidate of <bound>, and not <outside>
    Given the mark price is updated at every block end
    And the next market's mark price is by weight of:
      | source | name |
      | oracle | feed |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.02      | 5m        |
    And the market opened at 1000
    When the oracle "feed" reports <bound>
    And 1s passes
    Then the mark price is <bound>
    When the oracle "feed" reports <outside>
    And 1s passes
    Then the mark price is <bound>
    And the market is in a price auction of 5m

    Examples:
      | bound | outside |
      | 1020  | 1020.01 |
      | 980   | 979.99  |

  Scenario Outline: By last trade, a price that the reference has since moved away from is not taken
    The second trade is valid around 1000. By the next update the first is the reference, and only the 30m
    trigger is breached: it allows up to 1008.95 around 980, and down to 990.61 around 1020.

    Given the mark price is updated every 40m
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 10m     | 0.9999999   | 30s       |
      | 30m     | 0.99        | 60s       |
      | 1d      | 0.99        | 5m        |
    And the market opened at 1000
    And a trade at <first> goes through
    And 40m pass
    And 1s passes
    And the mark price is <first>
    And a trade at <second> goes through
    When 40m pass
    And 1s passes
    Then the mark price is <first>
    And the market is in a price auction of 60s

    Examples:
      | first | second |
      | 980   | 1009.1 |
      | 1020  | 990.5  |

  @shows:valid-price-proceeds
  Scenario Outline: By last trade, a price still inside the moved bounds is taken
    Given the mark price is updated every 40m
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 10m     | 0.9999999   | 30s       |
      | 30m     | 0.99        | 60s       |
      | 1d      | 0.99        | 5m        |
    And the market opened at 1000
    And a trade at <first> goes through
    And 40m pass
    And 1s passes
    And the mark price is <first>
    And a trade at <second> goes through
    When 40m pass
    And 1s passes
    Then the mark price is <second>
    And the market trades continuously

    Examples:
      | first | second |
      | 980   | 1008.8 |
      | 1020  | 990.7  |

  Scenario Outline: From trades, a mean that the reference has since moved away from is not taken
    Given the mark price is updated every 40m
    And the next market's mark price is by weight of:
      | source |
      | trades |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 10m     | 0.9999999   | 30s       |
      | 30m     | 0.99        | 60s       |
      | 1d      | 0.99        | 5m        |
    And the market opened at 1000
    And a trade at <first> goes through
    And 40m pass
    And 1s passes
    And the mark price is <first>
    And a trade at <second> goes through
    When 40m pass
    And 1s passes
    Then the mark price is <first>
    And the market is in a price auction of 60s

    Examples:
      | first | second |
      | 980   | 1009.1 |
      | 1020  | 990.5  |
