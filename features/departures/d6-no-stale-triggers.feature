Feature: D6, a trigger never goes stale
  It extends an auction that has already outlasted its horizon.

  Scenario Outline: Five minutes of auction, and a horizon of two
    Given a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1m      | 0.99        | 5m        |
      | 2m      | 0.99        | 60s       |
    And the market opened at 1000
    And a buyer and a seller meet at 1050
    And the market is in a price auction of 5m
    When 301s pass
    Then the market <state>

    @rules:spec @0032-PRIM-009 @shows:stale-trigger
    Examples: The spec
      | state               |
      | trades continuously |

    @rules:vega-0.79
    Examples: Vega
      | state                       |
      | is in a price auction of 6m |
