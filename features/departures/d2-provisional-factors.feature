Feature: D2, ten percent stands in for the risk model after an update
  The risk model takes over at the next block.

  Scenario Outline: The bounds in the block of an update
    Given a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the risk model is changed to moves of 20 down and 20 up
    Then the bounds are:
      | min   | max   |
      | <min> | <max> |
    When 1s passes
    Then the bounds are:
      | min | max  |
      | 980 | 1020 |

    @rules:spec @0032-PRIM-012 @shows:reset-on-update
    Examples: The spec
      | min | max  |
      | 980 | 1020 |

    @rules:vega-0.79
    Examples: Vega
      | min | max  |
      | 900 | 1100 |
