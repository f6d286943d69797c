Feature: D8, there are no model-free triggers
  An update that has one is refused whole.

  Scenario Outline: An update to two model-free triggers
    Given a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    When the triggers are changed to 2 model-free triggers
    Then it is <outcome>
    And the market has <triggers>

    @rules:spec @0032-PRIM-042 @shows:triggers-accepted
    Examples: The spec
      | outcome  | triggers   |
      | accepted | 2 triggers |

    @rules:vega-0.79
    Examples: Vega
      | outcome                           | triggers  |
      | refused as no-model-free-triggers | 1 trigger |
