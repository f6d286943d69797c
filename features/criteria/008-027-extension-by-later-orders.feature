@0032-PRIM-008 @0032-PRIM-027 @shows:auction-extension
Feature: Orders placed in an auction can carry it past the second trigger's bound, which extends it
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  Scenario Outline: An indicative price outside the second bound adds that trigger's extension, once
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    Then the market is in a price auction of 60s
    When 30s pass
    And a buyer and a seller meet at 1077.2 for 10
    Then the market is in a price auction of 60s
    When 31s pass
    Then the market is in a price auction of 6m
    When a buyer and a seller meet at 1077.2 for 5
    And 298s pass
    Then the market is in a price auction of 6m
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades total 15 at 1077.2

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:auction-end
  Scenario Outline: An indicative price inside the second bound adds nothing
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And 30s pass
    And a buyer and a seller meet at 1077 for 10
    Then the market is in a price auction of 60s
    When 31s pass
    Then the market trades continuously
    And the new trades total 10 at 1077

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: A fall past the second bound extends the auction as a rise does
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 950
    And a buyer and a seller meet at 927.8 for 10
    Then the market is in a price auction of 60s
    When 61s pass
    Then the market is in a price auction of 6m
    When 300s pass
    Then the market trades continuously
    And the new trades total 10 at 927.8

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: An indicative price that is back inside when the period ends adds nothing
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And a buyer and a seller meet at 1090 for 10
    And 30s pass
    Then the market is in a price auction of 60s
    When a buyer and a seller meet at 1060 for 100
    And 31s pass
    Then the market trades continuously
    And the new trades total 101 at 1060

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:minimum-auction-length
  Scenario Outline: An extension adds its own length, even if that is under the minimum for an auction
    Given the minimum auction length is 45s
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 10s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And a buyer and a seller meet at 1100 for 10
    And 61s pass
    Then the market is in a price auction of 70s
    When 10s pass
    Then the market trades continuously
    And the new trades total 10 at 1100

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023
  Scenario Outline: With a model-free second trigger, at <price> the market <is>
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.9         | 1.1       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at <first>
    And a buyer and a seller meet at <price> for 10
    And 61s pass
    Then the market <is>

    Examples:
      | product | first | price   | is                          |
      | future  | 1050  | 1100    | trades continuously         |
      | future  | 1050  | 1100.01 | is in a price auction of 6m |
      | future  | 950   | 899.99  | is in a price auction of 6m |
      | spot    | 1050  | 1100    | trades continuously         |
      | spot    | 1050  | 1100.01 | is in a price auction of 6m |
      | spot    | 950   | 899.99  | is in a price auction of 6m |
