Feature: D3, market data does not show the bounds that are enforced
  The minimum is shown a tick too high when the asset has more decimals than the market.

  Scenario Outline: An exact minimum
    Given the next market has:
      | asset decimals |
      | 4              |
    And a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    Then the bounds are:
      | min   | max  |
      | <min> | 1010 |
    And a trade at 990 goes through

    @rules:spec @decision @open:bound-rounding
    Examples: The spec
      | min |
      | 990 |

    @rules:vega-0.79
    Examples: Vega
      | min    |
      | 990.01 |
