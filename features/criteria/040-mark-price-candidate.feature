@0032-PRIM-040
Feature: A mark price candidate outside the bounds is rejected, however it was calculated
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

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

  Scenario Outline: By <method> of oracles, one that is out of bounds does not spoil a valid candidate
    Given the mark price is updated at every block end
    And the next market's mark price is by <method> of:
      | source | name |
      | oracle | a    |
      | oracle | b    |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the oracle "a" reports 1000
    And the oracle "b" reports 1080
    And 1s passes
    Then the mark price is 1040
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

  Scenario: By last trade, a price that the reference has since moved away from is not taken
    Given the mark price is updated every 1h
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    And 61m pass
    And a trade at 970 goes through
    And 59m pass
    And a trade at 1010.8 goes through
    # In two minutes the reference is 970, which allows no more than 1010.73.
    When 2m pass
    Then the mark price is 970
    And the market trades continuously
    When 1s passes
    Then the mark price is 970
    And the market is in a price auction of 60s

  Scenario: By last trade, a price still inside the moved bounds is taken
    Given the mark price is updated every 1h
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    And 61m pass
    And a trade at 970 goes through
    And 59m pass
    And a trade at 1010.7 goes through
    # In two minutes the reference is 970, which allows no more than 1010.73.
    When 2m pass
    Then the mark price is 970
    And the market trades continuously
    When 1s passes
    Then the mark price is 1010.7
    And the market trades continuously

  Scenario: From trades, a mean that the reference has since moved away from is not taken
    Given the mark price is updated every 1h
    And the next market's mark price is by weight of:
      | source |
      | trades |
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 1d      | 0.99        | 60s       |
    And the market opened at 1000
    And 61m pass
    And a trade at 970 goes through
    And 59m pass
    And a trade at 1010.8 goes through
    # In two minutes the reference is 970, which allows no more than 1010.73.
    When 2m pass
    Then the mark price is 970
    And the market trades continuously
    When 1s passes
    Then the mark price is 970
    And the market is in a price auction of 60s
