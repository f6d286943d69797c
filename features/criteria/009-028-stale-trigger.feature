@0032-PRIM-009 @0032-PRIM-028 @shows:stale-trigger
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

    Examples:
      | product |
      | future  |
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

    Examples:
      | product |
      | future  |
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

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: Only this auction's periods count, and not an earlier one's or the market's age
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 6m      | 0.95        | 4m        |
      | 7m      | 0.95        | 2m        |
    And the market opened at 1000
    And 1h passes
    And a buyer and a seller meet at 1015
    And 241s pass
    And 120s pass
    And the new trades total 1 at 1015
    When a buyer and a seller meet at 1100
    And 241s pass
    Then the market is in a price auction of 6m

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023
  Scenario Outline: After a period of 2m, with a model-free horizon of <horizon>, the market <is>
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon   | probability | down factor | up factor | extension |
      | 1m        | 0.99        |             |           | 2m        |
      | <horizon> |             | 0.98        | 1.02      | 30s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 121s pass
    Then the market <is>

    Examples:
      | product | horizon | is                            |
      | future  | 119s    | trades continuously           |
      | future  | 122s    | is in a price auction of 150s |
      | spot    | 119s    | trades continuously           |
      | spot    | 122s    | is in a price auction of 150s |
