Feature: Once an auction has outlasted a horizon, that trigger cannot extend it
  1100 is outside every bound here.

  Scenario Outline: After a first period of 2m, with a second horizon of <horizon>, the market <is>
    Given a future market with volatility 1.5 and the triggers:
      | horizon   | probability | extension |
      | 1m        | 0.99        | 2m        |
      | <horizon> | 0.99        | 30s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 121s pass
    Then the market <is>

    @0032-PRIM-009 @shows:stale-trigger
    Examples:
      | horizon | is                            |
      | 119s    | trades continuously           |
      | 122s    | is in a price auction of 150s |

    @decision @open:auction-age
    Examples: The second of waiting for a block does not count
      | horizon | is                            |
      | 120s    | is in a price auction of 150s |

  @decision @open:auction-age
  Scenario: A block that comes late does not make a trigger stale
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1m      | 0.99        | 2m        |
      | 3m      | 0.99        | 1h        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 10m pass
    Then the market is in a price auction of 62m
    And there are no new trades

  @decision @open:auction-age
  Scenario: Time that the minimum auction length added counts
    Given the minimum auction length is 5m
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1m      | 0.99        | 2m        |
      | 3m      | 0.99        | 1h        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    And 301s pass
    Then the market trades continuously
    And the new trades total 1 at 1100
