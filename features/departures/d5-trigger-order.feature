Feature: D5, triggers are only partly sorted
  A shorter horizon does not move ahead of a higher probability.

  Scenario Outline: A price breaches both triggers
    Given a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 2h      | 0.999       | 5m        |
      | 1h      | 0.95        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    Then the market is in a price auction of <length>

    @rules:spec @shows:trigger-order
    Examples: The spec
      | length |
      | 60s    |

    @rules:vega-0.79
    Examples: Vega
      | length |
      | 5m     |
