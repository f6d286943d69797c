Feature: D1, a range is held as two rounded factors
  290 / 300 and 310 / 300 have no end in decimal, and at 16 places each rounds inwards.

  Scenario Outline: A move of exactly the limit
    Given a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 300
    Then the bounds are:
      | min   | max   |
      | <min> | <max> |
    When a buyer and a seller meet at 310
    Then the market <state>

    @rules:spec @decision @open:bound-rounding
    Examples: The spec
      | min | max | state               |
      | 290 | 310 | trades continuously |

    @rules:vega-0.79
    Examples: Vega
      | min    | max    | state                 |
      | 290.01 | 309.99 | is in a price auction |
