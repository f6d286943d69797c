Feature: D4, the history is cut at the longest horizon
  The price from just before the window is gone, so a younger one is the reference.

  Scenario Outline: One price is older than the horizon and one is younger
    Given the mark price is updated at every block end
    And a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 10s     | 0.99        | 60s       |
    And the market opened at 1000
    When 20s pass
    And a buyer and a seller meet at 1004
    And 5s pass
    Then the bounds are:
      | reference   |
      | <reference> |

    @rules:spec @shows:reference-price
    Examples: The spec
      | reference |
      | 1000      |

    @rules:vega-0.79
    Examples: Vega
      | reference |
      | 1004      |
