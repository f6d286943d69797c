@0032-PRIM-020 @0032-PRIM-037
Feature: A price outside both bounds gets the first trigger's period, and then the second's
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  @shows:auction-length @shows:auction-extension
  Scenario Outline: <price> waits through both periods, one after the other
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When these orders arrive:
      | order | side | size | price   |
      | ask   | sell | 2    | <price> |
      | bid   | buy  | 2    | <price> |
    And 59s pass
    Then the market is in a price auction of 60s
    When 2s pass
    Then the market is in a price auction of 6m
    When 298s pass
    Then the market is in a price auction of 6m
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades are:
      | buy | sell | size | price   |
      | bid | ask  | 2    | <price> |

    Examples:
      | product | price  |
      | future  | 1077.2 |
      | future  | 927.8  |
      | spot    | 1077.2 |
      | spot    | 927.8  |

  @shows:auction-length @shows:auction-end
  Scenario Outline: A price just inside the second bound waits through the first period alone
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1077
    Then the market is in a price auction of 60s
    When 61s pass
    Then the market trades continuously
    And the new trades total 1 at 1077

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:trigger-order
  Scenario Outline: The shorter horizon comes first, wherever it is listed
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 2h      | 0.99        | 60s       |
      | 1h      | 0.99        | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of 5m
    When 301s pass
    Then the market is in a price auction of 6m
    When 60s pass
    Then the market trades continuously
    And the new trades total 1 at 1100

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:trigger-order
  Scenario Outline: Of two triggers with one horizon, the higher probability comes first
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.999       | 5m        |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of 5m
    When 301s pass
    Then the market is in a price auction of 6m
    And there are no new trades

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023 @shows:trigger-order @shows:auction-extension
  Scenario Outline: A model-free trigger of <horizon> takes its turn by its horizon
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon   | probability | down factor | up factor | extension |
      | 1h        | 0.99        |             |           | 60s       |
      | <horizon> |             | 0.95        | 1.05      | 90s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of <first>
    When 91s pass
    Then the market is in a price auction of 150s
    When 60s pass
    Then the market trades continuously
    And the new trades total 1 at 1100

    Examples:
      | product | horizon | first |
      | future  | 30m     | 90s   |
      | future  | 2h      | 60s   |
      | spot    | 30m     | 90s   |
      | spot    | 2h      | 60s   |
