@0032-PRIM-006 @0032-PRIM-025
Feature: A persistent order that would trade out of bounds waits in an auction, and trades at its end
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  @shows:valid-price-proceeds @shows:persistent-order @shows:auction-length @shows:auction-end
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

    Examples:
      | product | first | second | inside | outside |
      | future  | sell  | buy    | 1041.9 | 1042.1  |
      | future  | buy   | sell   | 959.5  | 959.4   |
      | spot    | sell  | buy    | 1041.9 | 1042.1  |
      | spot    | buy   | sell   | 959.5  | 959.4   |

  @shows:atomic-check @shows:persistent-order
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

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:persistent-order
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

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:valid-price-proceeds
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

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:reference-price @shows:transaction-checked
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

    Examples:
      | product | time | reference | inside | outside |
      | future  | 59m  | 1000      | 959.5  | 1042.1  |
      | future  | 61m  | 1030      | 1073.2 | 988.1   |
      | spot    | 59m  | 1000      | 959.5  | 1042.1  |
      | spot    | 61m  | 1030      | 1073.2 | 988.1   |

  @shows:transaction-checked @shows:persistent-order
  Scenario Outline: A <side> that is amended to <outside> waits in the auction like a new one
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And these orders arrive:
      | order | side    | size | price     |
      | near  | <other> | 1    | <inside>  |
      | far   | <other> | 1    | <outside> |
      | mover | <side>  | 2    | 1000      |
    When these orders are amended:
      | order | price    |
      | mover | <inside> |
    Then the new trades total 1 at <inside>
    When these orders are amended:
      | order | price     |
      | mover | <outside> |
    Then the market is in a price auction of 60s
    And there are no new trades
    When 61s pass
    Then the new trades total 1 at <outside>

    Examples:
      | product | side | other | inside | outside |
      | future  | buy  | sell  | 1041.9 | 1042.1  |
      | future  | sell | buy   | 959.5  | 959.4   |
      | spot    | buy  | sell  | 1041.9 | 1042.1  |
      | spot    | sell | buy   | 959.5  | 959.4   |

  @shows:transaction-checked @shows:atomic-check
  Scenario Outline: An iceberg to <side> is checked for its whole size, and not for its peak
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When these orders arrive:
      | side    | size | price     | peak |
      | <other> | 2    | 1000      |      |
      | <other> | 1    | <outside> |      |
      | <side>  | 3    | <outside> | 2    |
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | product | side | other | outside |
      | future  | buy  | sell  | 1042.1  |
      | future  | sell | buy   | 959.4   |
      | spot    | buy  | sell  | 1042.1  |
      | spot    | sell | buy   | 959.4   |

  @except:spec-2023 @shows:persistent-order @shows:auction-length
  Scenario Outline: The trigger that <outside> breaches may be model-free
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.98        | 1.02      | 90s       |
    And the market opened at 1000
    When a buyer and a seller meet at <outside>
    And 89s pass
    Then the market is in a price auction of 90s
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades total 1 at <outside>

    Examples:
      | product | outside |
      | future  | 1020.01 |
      | future  | 979.99  |
      | spot    | 1020.01 |
      | spot    | 979.99  |
