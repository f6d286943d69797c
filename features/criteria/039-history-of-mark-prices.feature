@0032-PRIM-039 @shows:price-history
Feature: The price history is the history of mark prices, however those are calculated
  A reference price shows what the history held one horizon ago.

  @shows:reference-price
  Scenario: By last trade, each mark price becomes the reference in its turn
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    When 30m pass
    Then the mark price is 1020
    And a trade at 1030 goes through
    When 29m pass
    Then the mark price is 1030
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1000      |
      | 1d      | 1000      |
    When 2m pass
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1020      |
      | 1d      | 1000      |
    When 30m pass
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1030      |
      | 1d      | 1000      |
    And a trade at 1073.1 goes through

  Scenario: By last trade, a trade that never became the mark price leaves no trace
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | side | size | price |
      | sell | 9    | 970   |
      | sell | 1    | 1020  |
      | buy  | 10   | 1020  |
    And 61m pass
    Then the mark price is 1020
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1020      |
      | 1d      | 1000      |

  Scenario: By last trade, a trade between two updates of the mark price leaves no trace
    Given the mark price is updated every 10m
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1030 goes through
    And 1m passes
    And a trade at 1020 goes through
    When 59m30s pass in blocks of 5m
    Then the mark price is 1020
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1000      |
      | 1d      | 1000      |
    When 15m pass
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1020      |
      | 1d      | 1000      |

  Scenario Outline: By <method> of oracles, the history follows the mark price and not the trades
    Given the mark price is updated at every block end
    And the next market's mark price is by <method> of:
      | source | name | weight |
      | oracle | a    | 1      |
      | oracle | b    | 1      |
      | oracle | c    | 2      |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 970 goes through
    When the oracle "a" reports 1000
    And the oracle "b" reports 1008
    And the oracle "c" reports 1036
    And 1s passes
    And 30m pass
    Then the mark price is <first>
    When the oracle "b" reports 1028
    And 1s passes
    And 31m pass
    Then the mark price is <second>
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | <first>   |
      | 1d      | 1000      |
    When 30m pass
    Then the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | <second>  |
      | 1d      | 1000      |
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s

    Examples:
      | method | first | second | outside |
      | weight | 1020  | 1025   | 983.3   |
      | median | 1008  | 1028   | 986.2   |

  Scenario: From trades, the history holds their mean and not the last of them
    Given the mark price is updated every 10s
    And the next market's mark price is by weight of:
      | source |
      | trades |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1010
    And a buyer and a seller meet at 1030 for 3
    And 10s pass
    And 61m pass
    Then the mark price is 1025
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1025      |
      | 1d      | 1000      |

  Scenario: From the book, the history moves with no trade at all
    Given the mark price is updated at every block end
    And the next market's mark price is by median of:
      | source |
      | book   |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | side | size | price |
      | buy  | 1    | 1010  |
      | sell | 1    | 1030  |
    And 1s passes
    And 61m pass
    Then the mark price is 1020
    And the bounds are, to within 0.1:
      | horizon | reference |
      | 1h      | 1020      |
      | 1d      | 1000      |
    And there are no new trades
