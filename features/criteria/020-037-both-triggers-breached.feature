Feature: A price outside both bounds gets the first trigger's period, and then the second's
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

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

    @0032-PRIM-020
    Examples:
      | product | price  |
      | future  | 1077.2 |
      | future  | 927.8  |

    @0032-PRIM-037
    Examples:
      | product | price  |
      | spot    | 1077.2 |
      | spot    | 927.8  |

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

    @0032-PRIM-020
    Examples:
      | product |
      | future  |

    @0032-PRIM-037
    Examples:
      | product |
      | spot    |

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

    @0032-PRIM-020
    Examples:
      | product |
      | future  |

    @0032-PRIM-037
    Examples:
      | product |
      | spot    |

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

    @0032-PRIM-020
    Examples:
      | product |
      | future  |

    @0032-PRIM-037
    Examples:
      | product |
      | spot    |
