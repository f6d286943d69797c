Feature: A trigger is ignored once the chained auctions have outlasted its horizon
  1100 is outside every bound here: the widest, for 1h, ends at 1041.99.

  Scenario Outline: After two periods of 2m, a horizon of 3m30s is ignored
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1m      | 0.99        | 2m        |
      | 3m      | 0.99        | 2m        |
      | 3m30s   | 0.99        | 30s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of 2m
    When 121s pass
    Then the market is in a price auction of 4m
    When 120s pass
    Then the market trades continuously
    And the new trades total 1 at 1100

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
      | 1m      | 0.99        | 2m        |
      | 3m      | 0.99        | 2m        |
      | 5m      | 0.99        | 30s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of 2m
    When 121s pass
    Then the market is in a price auction of 4m
    When 120s pass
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
      | 1m      | 0.99        | 2m        |
      | 3m      | 0.99        | 2m        |
      | 3m30s   | 0.99        | 30s       |
      | 1h      | 0.99        | 45s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of 2m
    When 121s pass
    Then the market is in a price auction of 4m
    When 120s pass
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
