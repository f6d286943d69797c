Feature: A trigger is ignored once the chained auctions have outlasted its horizon
  1015 breaks the bounds of the 6m and 7m triggers alone, which end at 1009.96 and 1010.76.
  1100 breaks every bound here: the widest, for 1h, ends at 1041.99.

  Scenario Outline: After two periods of 2m a horizon of 3m30s is ignored, until the auction is over
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 3m30s   | 0.9999999   | 30s       |
      | 6m      | 0.95        | 2m        |
      | 7m      | 0.95        | 2m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1015
    Then the market is in a price auction of 2m
    When 121s pass
    Then the market is in a price auction of 4m
    When a buyer and a seller meet at 1100 for 10
    And 120s pass
    Then the market trades continuously
    And the new trades total 10 at 1100
    When a buyer and a seller meet at 1200 for 2
    Then the market is in a price auction of 30s

    @0032-PRIM-009
    Examples:
      | product |
      | future  |

    @0032-PRIM-028
    Examples:
      | product |
      | spot    |

  Scenario Outline: After two periods of 2m, a horizon of 5m still extends the auction
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 5m      | 0.9999999   | 30s       |
      | 6m      | 0.95        | 2m        |
      | 7m      | 0.95        | 2m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1015
    Then the market is in a price auction of 2m
    When 121s pass
    Then the market is in a price auction of 4m
    When a buyer and a seller meet at 1100 for 10
    And 120s pass
    Then the market is in a price auction of 4m30s
    And there are no new trades

    @0032-PRIM-009
    Examples:
      | product |
      | future  |

    @0032-PRIM-028
    Examples:
      | product |
      | spot    |

  Scenario Outline: Ignoring one trigger does not hide a longer one behind it
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 3m30s   | 0.9999999   | 30s       |
      | 6m      | 0.95        | 2m        |
      | 7m      | 0.95        | 2m        |
      | 1h      | 0.99        | 45s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1015
    Then the market is in a price auction of 2m
    When 121s pass
    Then the market is in a price auction of 4m
    When a buyer and a seller meet at 1100 for 10
    And 120s pass
    Then the market is in a price auction of 4m45s
    And there are no new trades
    When 45s pass
    Then the market trades continuously

    @0032-PRIM-009
    Examples:
      | product |
      | future  |

    @0032-PRIM-028
    Examples:
      | product |
      | spot    |
