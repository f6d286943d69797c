Feature: D7, an update keeps the history
  The new bounds lie around the old reference, and not around the mark price.

  Scenario Outline: The mark price has moved since the opening
    Given the mark price is updated at every block end
    And a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a buyer and a seller meet at 1005
    And 1s passes
    When the risk model is changed to moves of 20 down and 20 up
    And 1s passes
    Then the mark price is 1005
    And the bounds are:
      | reference   |
      | <reference> |

    @rules:spec @0032-PRIM-012 @shows:reset-on-update
    Examples: The spec
      | reference |
      | 1005      |

    @rules:vega-0.79
    Examples: Vega
      | reference |
      | 1000      |
