@0032-PRIM-005 @0032-PRIM-024 @shows:reset-after-auction
Feature: After a price auction trading goes on, with bounds around the last traded price
  Around 1000 the 1h trigger allows 959.45 to 1041.99.

  @shows:auction-end
  Scenario Outline: The auction's own trade is the new reference, and <outside> is outside it
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    Then the market is in a price auction
    When 61s pass
    Then the market trades continuously
    And the new trades total 1 at 1050
    When 1s passes
    Then the bounds are, to within 0.1:
      | reference | min     | max    |
      | 1050      | 1007.42 | 1094.1 |
    And a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | product | inside | outside |
      | future  | 1094   | 1094.2  |
      | future  | 1007.5 | 1007.3  |
      | spot    | 1094   | 1094.2  |
      | spot    | 1007.5 | 1007.3  |

  @shows:auction-end
  Scenario Outline: If the auction trades nothing, the last trade before it is the new reference
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1030 goes through
    When these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1050  |
      | bid   | buy  | 1    | 1050  |
    Then the market is in a price auction
    When the order "bid" is cancelled
    And the order "ask" is cancelled
    And 61s pass
    Then the market trades continuously
    And there are no new trades
    When 1s passes
    Then the bounds are, to within 0.1:
      | reference | min    | max     |
      | 1030      | 988.23 | 1073.26 |
    And a trade at 1073.2 goes through
    When a buyer and a seller meet at 1073.4
    Then the market is in a price auction of 60s

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: Every trigger is reset to the price that the auction found, not the one that started it
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    Then the market is in a price auction
    When a buyer and a seller meet at 1060 for 10
    And 61s pass
    Then the market trades continuously
    And the new trades total 10 at 1060
    When 1s passes
    Then the bounds are, to within 0.1:
      | horizon | reference | min     | max     |
      | 1h      | 1060      | 1017.02 | 1104.52 |
      | 2h      | 1060      | 983.59  | 1141.76 |

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023
  Scenario Outline: A model-free trigger is reset too, and can fire again
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.98        | 1.02      | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 950
    And 61s pass
    Then the new trades total 1 at 950
    When 1s passes
    Then a trade at 931 goes through
    When a buyer and a seller meet at 969.01
    Then the market is in a price auction of 60s

    Examples:
      | product |
      | future  |
      | spot    |
