Feature: A persistent order that would trade out of bounds waits in an auction, and trades at its end
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  Scenario Outline: <inside> trades at once, and <outside> only after the auction
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then a trade at <inside> goes through
    When these orders arrive:
      | order    | side     | size | price     |
      | <first>  | <first>  | 3    | <outside> |
      | <second> | <second> | 3    | <outside> |
    Then the market is in a price auction of 60s
    When 59s pass
    Then the market is in a price auction of 60s
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades are:
      | buy | sell | size | price     |
      | buy | sell | 3    | <outside> |
    And the book is empty

    @0032-PRIM-006
    Examples:
      | product | first | second | inside | outside |
      | future  | sell  | buy    | 1041.9 | 1042.1  |
      | future  | buy   | sell   | 959.5  | 959.4   |

    @0032-PRIM-025
    Examples:
      | product | first | second | inside | outside |
      | spot    | sell  | buy    | 1041.9 | 1042.1  |
      | spot    | buy   | sell   | 959.5  | 959.4   |

  Scenario Outline: An order that reaches past the bound trades nothing before the auction
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price |
      | near  | sell | 1    | 1010  |
      | far   | sell | 2    | 1050  |
      | sweep | buy  | 3    | 1050  |
    Then the market is in a price auction of 60s
    And there are no new trades
    When 61s pass
    Then the new trades total 3 at 1050
    And the market trades continuously

    @0032-PRIM-006
    Examples:
      | product |
      | future  |

    @0032-PRIM-025
    Examples:
      | product |
      | spot    |

  Scenario Outline: An order that is good till a time waits in the auction too
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price | time in force | expires in |
      | ask   | sell | 1    | 1050  | GTC           |            |
      | bid   | buy  | 1    | 1050  | GTT           | 10m        |
    Then the market is in a price auction of 60s
    And there are no new trades
    When 61s pass
    Then the market trades continuously
    And the new trades total 1 at 1050

    @0032-PRIM-006
    Examples:
      | product |
      | future  |

    @0032-PRIM-025
    Examples:
      | product |
      | spot    |

  Scenario Outline: A limit beyond a bound starts no auction unless the order would trade there
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price |
      | low   | buy  | 1    | 900   |
      | high  | sell | 1    | 1100  |
      | near  | sell | 1    | 1010  |
      | taker | buy  | 1    | 1100  |
    Then the new trades total 1 at 1010
    And the market trades continuously

    @0032-PRIM-006
    Examples:
      | product |
      | future  |

    @0032-PRIM-025
    Examples:
      | product |
      | spot    |

  Scenario Outline: After <time> the bounds lie around <reference>, the price of a horizon ago
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1030 goes through
    When <time> pass
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    @0032-PRIM-006
    Examples:
      | product | time | reference | inside | outside |
      | future  | 59m  | 1000      | 959.5  | 1042.1  |
      | future  | 61m  | 1030      | 1073.2 | 988.1   |

    @0032-PRIM-025
    Examples:
      | product | time | reference | inside | outside |
      | spot    | 59m  | 1000      | 959.5  | 1042.1  |
      | spot    | 61m  | 1030      | 1073.2 | 988.1   |
